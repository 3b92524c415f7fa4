import { Code } from "@connectrpc/connect";
import { expect, onTestFinished, test } from "vitest";
import { complete, overHttp } from "../../../testing/callers.ts";
import { createCertificates } from "../../../testing/certificates.ts";
import { serverCredentials, startGrpcJs } from "../../../testing/interop/grpc-js-backend.ts";
import { startGateway } from "../../../testing/servers.ts";

const certificates = await createCertificates();
const { ca, client } = certificates;
const credentials = serverCredentials(certificates);
const servername = "backend.test";

async function call(kind, tls) {
  const { address, stop } = await startGrpcJs({ credentials: credentials[kind] });
  onTestFinished(stop);
  const { url } = await startGateway({ backend: { address, tls } });
  return complete(overHttp(url, {}, "/interop.Interop/Nothing"), "");
}

test.each([
  ["plaintext", undefined],
  ["TLS", { ca, servername }],
  ["mutual TLS", { ca, servername, ...client }],
])("a backend with %s is reached", async (kind, tls) => {
  expect(await call(kind, tls)).toMatchObject({ messages: [""], code: 0 });
});

test.each([
  ["TLS", "set the TLS ca", { servername }],
  ["TLS", "set the TLS servername", { ca }],
  ["TLS", "set the TLS servername", { ca, servername: "127.0.0.9" }],
  ["TLS", "start the address with https://", undefined],
  ["mutual TLS", "needs a client certificate", { ca, servername }],
  ["plaintext", "serves gRPC over TLS", { ca }],
])("a failed handshake with a %s backend says: %s", async (kind, advice, tls) => {
  expect(await call(kind, tls)).toMatchObject({ code: Code.Unavailable, message: expect.stringContaining(advice) });
});
