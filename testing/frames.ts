// Bodies for tests, built without the code under test.

export function frame(flags, payload) {
  const prefix = Buffer.of(flags, 0, 0, 0, 0);
  prefix.writeUInt32BE(payload.length, 1);
  return Buffer.concat([prefix, payload]);
}

/** A length-delimited protobuf field. */
export function field(number, value) {
  const bytes = Buffer.from(value);
  const head = [number * 8 + 2];
  let left = bytes.length;
  for (; left > 127; left >>>= 7) head.push((left % 128) + 128);
  return Buffer.concat([Buffer.of(...head, left), bytes]);
}

export const note = (text) => frame(0, text ? field(1, text) : Buffer.of());
export const trailers = (block) => frame(0x80, Buffer.from(block));
export const status = (code, more = "") => trailers(`grpc-status: ${code}\r\n${more}`);
export const OK = status(0);
export const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");
export const base64 = (bytes) => Buffer.from(bytes.toString("base64"));

export const BINARY = { "content-type": "application/grpc-web+proto" };
export const TEXT = { "content-type": "application/grpc-web-text" };

/** A response in memory, whose body comes in exactly these chunks. */
export function chunked(chunks, headers = BINARY) {
  const rest = chunks[Symbol.iterator]();
  function pull(controller) {
    const { done, value } = rest.next();
    if (done) controller.close();
    else controller.enqueue(value);
  }
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), { headers });
}
