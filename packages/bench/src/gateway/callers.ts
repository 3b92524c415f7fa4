import { Agent, request } from "node:http";
import { connect } from "node:http2";

// The barest callers that Node has, so that a row measures the way to the backend and not a client.

export interface Caller {
  /** Resolves to the bytes of the response's messages, with their prefixes. Rejects unless the call succeeds. */
  call(method: string, message: Buffer): Promise<number>;
  close(): void;
}

const windowBytes = 16 * 2 ** 20;
/** More than the trailers of a success take. */
const tailBytes = 100;

function frame(message: Buffer): Buffer {
  const prefix = Buffer.alloc(5);
  prefix.writeUInt32BE(message.length, 1);
  return Buffer.concat([prefix, message]);
}

/** Native gRPC, with a window as large as the gateway's can grow. */
export function nativeCaller(port: number): Caller {
  const session = connect(`http://127.0.0.1:${port}`, { settings: { initialWindowSize: windowBytes } });
  session.once("connect", () => session.setLocalWindowSize(windowBytes));
  const headers = { ":method": "POST", "content-type": "application/grpc", te: "trailers" };
  return {
    close: () => session.close(),
    call: (method, message) =>
      new Promise((resolve, reject) => {
        let bytes = 0;
        let status: unknown;
        const stream = session.request({ ...headers, ":path": `/bench.Bench/${method}` });
        stream.on("error", reject).on("data", (chunk) => (bytes += chunk.length));
        stream.on("trailers", (trailers) => (status = trailers["grpc-status"]));
        stream.on("end", () => (status === "0" ? resolve(bytes) : reject(new Error(`The status is ${status}.`))));
        stream.end(frame(message));
      }),
  };
}

/** gRPC-Web over HTTP/1.1, with connections kept alive. */
export function webCaller(port: number): Caller {
  const agent = new Agent({ keepAlive: true });
  const options = {
    agent,
    port,
    host: "127.0.0.1",
    method: "POST",
    headers: { "content-type": "application/grpc-web" },
  };
  return {
    close: () => agent.destroy(),
    call: (method, message) =>
      new Promise((resolve, reject) => {
        const sent = request({ ...options, path: `/bench.Bench/${method}` }, (response) => {
          let bytes = 0;
          let tail: Buffer = Buffer.alloc(0);
          response.on("error", reject).on("data", (chunk: Buffer) => {
            bytes += chunk.length;
            tail = chunk.length < tailBytes ? Buffer.concat([tail, chunk]) : chunk;
          });
          response.on("end", () => {
            // The messages are text, so the last such byte is the flag of the trailers.
            const trailers = tail.subarray(tail.lastIndexOf(0x80));
            if (trailers.includes("grpc-status: 0\r\n")) resolve(bytes - trailers.length);
            else reject(new Error("The call did not end with status 0."));
          });
        });
        sent.on("error", reject).end(frame(message));
      }),
  };
}
