import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { createGateway } from "protolane/gateway";

/** The apps' place.proto lacks this field until a test adds it. */
export const motto = "string motto = 5;";

/** A native server of shared/guide.proto, as it is with the `motto`. */
export async function startBackend(schemaFolder) {
  const place = ({ name }) => ({ name, visitors: 7, photo: Buffer.of(1, 2), opened: { seconds: 3 }, motto: "Hi" });
  const server = new Server();
  server.addService(loadSync("guide.proto", { includeDirs: [schemaFolder] })["guide.v1.Guide"], {
    getPlace: (call, done) =>
      call.request.name === "Nowhere" ? done({ code: 5, details: "no such place" }) : done(null, place(call.request)),
    watchPlace: (call) => call.write(place(call.request)),
    chat: (call) => call.on("data", (request) => call.write(place(request))),
  });
  const port = await new Promise((resolve, reject) => {
    const done = (error, port) => (error ? reject(error) : resolve(port));
    server.bindAsync("127.0.0.1:0", ServerCredentials.createInsecure(), done);
  });
  return { address: `127.0.0.1:${port}`, stop: () => server.forceShutdown() };
}

/** What nginx is in production: calls under /api go to a gateway, and all else to the app on `appPort`. */
export async function startFront(backend, appPort) {
  const gateway = createGateway({ backend, prefix: "/api" });
  const server = createServer((request, response) =>
    gateway.handleRequest(request, response, () => {
      const { url: path, method, headers } = request;
      const onward = forward({ host: "127.0.0.1", port: appPort, path, method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      );
      request.pipe(onward.on("error", () => response.destroy()));
    }),
  ).on("upgrade", gateway.handleUpgrade);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `127.0.0.1:${server.address().port}`,
    stop: () => gateway.close(0).then(() => server.close().closeAllConnections()),
  };
}
