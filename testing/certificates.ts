import { generate } from "selfsigned";

async function issue(name, extension, ca = undefined) {
  const options = { keyType: "ec", algorithm: "sha256", extensions: [extension], ca };
  const { private: key, cert } = await generate([{ name: "commonName", value: name }], options);
  return { key, cert };
}

/** A new CA, with a server certificate for localhost and backend.test, and a client certificate. */
export async function createCertificates() {
  const ca = await issue("Test CA", { name: "basicConstraints", cA: true });
  const altNames = ["localhost", "backend.test"].map((value) => ({ type: 2, value }));
  return {
    ca: ca.cert,
    server: await issue("backend.test", { name: "subjectAltName", altNames }, ca),
    client: await issue("client", { name: "extKeyUsage", clientAuth: true }, ca),
  };
}
