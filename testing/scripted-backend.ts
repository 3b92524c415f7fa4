import { createServer } from "node:net";
import { listen } from "./servers.ts";

// An HTTP/2 server that writes whatever frames a test says, for what Node's own refuses to send. It shares no code with
// the client that it tests.

const types = [
  "DATA",
  "HEADERS",
  "PRIORITY",
  "RST_STREAM",
  "SETTINGS",
  "PUSH_PROMISE",
  "PING",
  "GOAWAY",
  "WINDOW_UPDATE",
  "CONTINUATION",
];

export const word = (value) => Buffer.of(value >>> 24, value >> 16, value >> 8, value);

export function h2Frame(type, flags, id, payload = Buffer.alloc(0)) {
  const code = types.includes(type) ? types.indexOf(type) : type;
  return Buffer.concat([word(payload.length).subarray(1), Buffer.of(code, flags), word(id), payload]);
}

function literal(text) {
  const length = [Math.min(text.length, 127)];
  for (let rest = text.length - 127; rest >= 0; rest = rest >> 7 || -1)
    length.push((rest & 127) | (rest > 127 ? 128 : 0));
  return Buffer.concat([Buffer.from(length), Buffer.from(text, "latin1")]);
}

export function headersFrames(id, fields, end = false) {
  const block = Buffer.concat(Object.entries(fields).flatMap((field) => [Buffer.of(0), ...field.map(literal)]));
  const frames = [];
  for (let at = 0; at === 0 || at < block.length; at += 16_384) {
    const flags = (at === 0 && end ? 1 : 0) | (at + 16_384 >= block.length ? 4 : 0);
    frames.push(h2Frame(at === 0 ? "HEADERS" : "CONTINUATION", flags, id, block.subarray(at, at + 16_384)));
  }
  return Buffer.concat(frames);
}

export const grpcHeaders = { ":status": "200", "content-type": "application/grpc" };

/** `onCall` gets each new stream. A connection lists the `frames` that it has had, and answers PING until `isFrozen`. */
export async function startScriptedBackend(onCall) {
  const connections = [];
  const server = createServer((socket) => {
    const connection = { socket, frames: [], isFrozen: false };
    connections.push(connection);
    const send = (...frames) => socket.write(Buffer.concat(frames));
    send(h2Frame("SETTINGS", 0, 0));

    function onFrame(type, flags, id, payload) {
      connection.frames.push(type);
      if (connection.isFrozen) return;
      if ((type === "PING" || type === "SETTINGS") && !flags)
        send(h2Frame(type, 1, 0, type === "PING" ? payload : undefined));
      if (type !== "HEADERS") return;
      onCall({
        id,
        socket,
        send,
        headers: (fields, end) => send(headersFrames(id, fields, end)),
        data: (bytes, end) => send(h2Frame("DATA", end ? 1 : 0, id, bytes)),
        reset: (code) => send(h2Frame("RST_STREAM", 0, id, word(code))),
        goAway: (lastId, code, text = "") =>
          send(h2Frame("GOAWAY", 0, 0, Buffer.concat([word(lastId), word(code), Buffer.from(text)]))),
      });
    }

    let bytes = Buffer.alloc(0);
    // After the preface, each frame has a 9-byte header that starts with its length.
    let at = 24;
    socket.on("error", () => {});
    socket.on("data", (chunk) => {
      bytes = Buffer.concat([bytes, chunk]);
      while (at + 9 <= bytes.length && at + 9 + bytes.readUIntBE(at, 3) <= bytes.length) {
        const frame = bytes.subarray(at, at + 9 + bytes.readUIntBE(at, 3));
        at += frame.length;
        onFrame(types[frame[3]], frame[4], frame.readUInt32BE(5), frame.subarray(9));
      }
    });
  });
  return { ...(await listen(server)), connections };
}
