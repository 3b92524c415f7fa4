import { createConnectRouter } from "@connectrpc/connect";
import { respond, startRawBackend } from "../servers.ts";
import { interop } from "./implementation.ts";
import { Interop } from "./interop.proto";
import { Mirror } from "./mirror.proto";
import { mirror } from "./mirror-implementation.ts";

/** Serves both schemas as native gRPC, in binary and JSON, with Connect's router. It lasts until the test ends. */
export function startNativeBackend() {
  const { handlers } = createConnectRouter().service(Interop, interop).service(Mirror, mirror);
  return startRawBackend(async (stream, headers) => {
    const handler = handlers.find(({ requestPath }) => requestPath === headers[":path"]);
    if (!handler) return void respond(stream, {}, { "grpc-status": "12" }).end();
    const gone = new AbortController();
    stream.on("close", () => gone.abort());
    const header = new Headers(Object.entries(headers).filter(([name]) => name[0] !== ":"));
    const body = stream.iterator({ destroyOnReturn: false });
    const url = `http://localhost${headers[":path"]}`;
    const response = await handler({ httpVersion: "2.0", method: "POST", url, header, body, signal: gone.signal });
    if (stream.destroyed) return;
    const trailers = {};
    respond(stream, Object.fromEntries(response.header), trailers);
    for await (const chunk of response.body) stream.write(chunk);
    Object.assign(trailers, Object.fromEntries(response.trailer));
    stream.end();
  });
}
