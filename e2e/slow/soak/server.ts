// The soak test's server, in a process of its own so that its memory is not counted.
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { BINARY, field, frame, OK } from "../../../testing/frames.ts";

const message = frame(0, field(2, Buffer.alloc(16_384)));
let open = 0;

function* body(count) {
  for (let sent = 0; sent < count; sent++) yield message;
  yield OK;
}

const server = createServer((request, response) => {
  request.resume();
  open++;
  response.on("close", () => open--).writeHead(200, BINARY);
  const count = Number(request.headers["x-count"]);
  // It rejects when the client gives up, which the client's own checks report.
  if (count) pipeline(Readable.from(body(count)), response).catch(() => {});
  else response.write(message);
});
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("message", () => process.send(open));
process.on("disconnect", () => process.exit());
