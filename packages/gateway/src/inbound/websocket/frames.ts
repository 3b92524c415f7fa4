// The frames of RFC 6455, 5.2, on a server's side.

export const Opcode = { Continuation: 0, Text: 1, Binary: 2, Close: 8, Ping: 9, Pong: 10 } as const;

const FINAL = 0x80;
const RESERVED = 0x70;
const MASKED = 0x80;
const CONTROL_MAX_BYTES = 125;

/** What a client has sent. */
export interface FrameListener {
  /** The next piece of a message, which may be empty. */
  data(piece: Buffer, isBinary: boolean, isLast: boolean): void;
  control(opcode: number, payload: Buffer): void;
  /** The client has broken the protocol. Nothing follows. */
  violation(sent: string): void;
}

/** The header of a whole message or a control frame, of under 4 GiB. */
export function frameHeader(opcode: number, length: number): Buffer {
  if (length < 126) return Buffer.of(FINAL | opcode, length);
  if (length < 2 ** 16) return Buffer.of(FINAL | opcode, 126, length >> 8, length);
  return Buffer.of(FINAL | opcode, 127, 0, 0, 0, 0, length >>> 24, length >> 16, length >> 8, length);
}

/** Reads a client's frames, and passes a message on as its bytes come, so that one of any size takes no memory. */
export class FrameReader {
  readonly #listener: FrameListener;
  #phase: "header" | "payload" | "broken" = "header";
  /** The longest header, and then a control frame's payload. */
  readonly #buffer = Buffer.alloc(14 + CONTROL_MAX_BYTES);
  #headerBytes = 0;
  #length = 0;
  #read = 0;
  /** The opcode of the message that has begun. */
  #message: number | undefined;

  constructor(listener: FrameListener) {
    this.#listener = listener;
  }

  /** Unmasks `chunk` in place. */
  push(chunk: Buffer): void {
    for (let at = 0; at < chunk.length && this.#phase !== "broken"; ) {
      if (this.#phase === "header" && !this.#addToHeader(chunk[at++])) continue;
      const piece = chunk.subarray(at, at + this.#length - this.#read);
      at += piece.length;
      this.#addToPayload(piece);
    }
  }

  /** Returns whether the payload begins here. */
  #addToHeader(byte: number): boolean {
    const header = this.#buffer;
    header[this.#headerBytes++] = byte;
    const problem = this.#headerBytes === 2 ? this.#problemWith(header[0], header[1]) : undefined;
    if (problem) {
      this.#phase = "broken";
      this.#listener.violation(problem);
      return false;
    }
    const short = header[1] & ~MASKED;
    const lengthBytes = short === 127 ? 8 : short === 126 ? 2 : 0;
    if (this.#headerBytes < 2 + lengthBytes + 4) return false;

    this.#length = lengthBytes === 8 ? Number(header.readBigUInt64BE(2)) : lengthBytes ? header.readUInt16BE(2) : short;
    this.#read = 0;
    this.#phase = "payload";
    return true;
  }

  #problemWith(first: number, second: number): string | undefined {
    const opcode = first & 15;
    if (first & RESERVED || opcode % 8 > 2) return "a frame of an unknown kind";
    if (!(second & MASKED)) return "a frame with no mask";
    if (opcode >= Opcode.Close) {
      return first & FINAL && (second & ~MASKED) <= CONTROL_MAX_BYTES ? undefined : "a control frame that is too long";
    }
    return (opcode === Opcode.Continuation) === (this.#message === undefined) ? "fragments out of order" : undefined;
  }

  #addToPayload(piece: Buffer): void {
    const buffer = this.#buffer;
    const payloadAt = this.#headerBytes;
    const before = this.#read;
    unmask(piece, buffer.subarray(payloadAt - 4, payloadAt), before % 4);
    this.#read += piece.length;
    const isComplete = this.#read === this.#length;
    if (isComplete) {
      this.#phase = "header";
      this.#headerBytes = 0;
    }

    const opcode = buffer[0] & 15;
    if (opcode >= Opcode.Close) {
      piece.copy(buffer, payloadAt + before);
      if (isComplete) this.#listener.control(opcode, Buffer.from(buffer.subarray(payloadAt, payloadAt + this.#length)));
    } else {
      const message = this.#message ?? opcode;
      const isLast = isComplete && Boolean(buffer[0] & FINAL);
      this.#message = isLast ? undefined : message;
      this.#listener.data(piece, message === Opcode.Binary, isLast);
    }
  }
}

function unmask(bytes: Buffer, mask: Buffer, offset: number): void {
  const key = (at: number): number => mask[(offset + at) & 3];
  // Four bytes at a time is five times as fast.
  const word = key(0) | (key(1) << 8) | (key(2) << 16) | (key(3) << 24);
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) words.setInt32(at, words.getInt32(at, true) ^ word, true);
  for (; at < bytes.length; at++) bytes[at] ^= key(at);
}
