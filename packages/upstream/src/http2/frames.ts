// The frames of RFC 9113.

export const FrameType = {
  Data: 0,
  Headers: 1,
  Reset: 3,
  Settings: 4,
  PushPromise: 5,
  Ping: 6,
  GoAway: 7,
  WindowUpdate: 8,
  Continuation: 9,
} as const;

export const Flag = { Ack: 1, EndStream: 1, EndHeaders: 4, Padded: 8, Priority: 32 } as const;

export const Setting = { EnablePush: 2, MaxStreams: 3, InitialWindow: 4, MaxHeaderList: 6 } as const;

export const ErrorCode = {
  None: 0,
  Protocol: 1,
  FlowControl: 3,
  FrameSize: 6,
  RefusedStream: 7,
  Cancel: 8,
  Compression: 9,
  EnhanceYourCalm: 11,
  InadequateSecurity: 12,
} as const;

export const PREFACE = "PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n";

/** The size that every peer takes, and that we never raise. */
export const PAYLOAD_MAX_BYTES = 16_384;
export const DEFAULT_WINDOW_BYTES = 65_535;
export const WINDOW_MAX_BYTES = 2 ** 31 - 1;

const HEADER_BYTES = 9;

export interface Frame {
  type: number;
  flags: number;
  streamId: number;
  payload: Buffer;
}

/** The peer has broken HTTP/2 in a way that ends the connection. The message says what it sent. */
export class ProtocolError extends Error {
  readonly errorCode: number;

  constructor(sent: string, errorCode: number = ErrorCode.Protocol) {
    super(`it sent ${sent}`);
    this.errorCode = errorCode;
  }
}

export function frameHeader(type: number, flags: number, streamId: number, length: number): Buffer {
  const header = Buffer.allocUnsafe(HEADER_BYTES);
  header.writeUInt32BE(length * 256 + type);
  header[4] = flags;
  header.writeUInt32BE(streamId, 5);
  return header;
}

/** A payload of 32-bit numbers. */
export function words(...values: number[]): Buffer {
  const payload = Buffer.allocUnsafe(4 * values.length);
  for (const [index, value] of values.entries()) payload.writeUInt32BE(value, 4 * index);
  return payload;
}

export function settingsPayload(settings: [id: number, value: number][]): Buffer {
  return Buffer.concat(settings.flatMap(([id, value]) => [Buffer.of(0, id), words(value)]));
}

export function* settingsIn(payload: Buffer): Generator<[id: number, value: number]> {
  for (let at = 0; at < payload.length; at += 6) yield [payload.readUInt16BE(at), payload.readUInt32BE(at + 2)];
}

/** What a DATA or HEADERS frame carries, without its padding and priority. */
export function contentOf({ type, flags, payload }: Frame): Buffer {
  const isPadded = flags & Flag.Padded;
  const start = (isPadded ? 1 : 0) + (type === FrameType.Headers && flags & Flag.Priority ? 5 : 0);
  if (start === 0) return payload;
  const end = payload.length - (isPadded ? payload[0] : 0);
  if (!(start <= end)) throw new ProtocolError("more padding than its frame holds");
  return payload.subarray(start, end);
}

function isWellSized(type: number, length: number): boolean {
  if (type === FrameType.Reset || type === FrameType.WindowUpdate) return length === 4;
  if (type === FrameType.Ping) return length === 8;
  if (type === FrameType.Settings && length % 6 !== 0) return false;
  return length <= PAYLOAD_MAX_BYTES && (type !== FrameType.GoAway || length >= 8);
}

/** Returns a function that takes a connection's chunks, and passes each whole frame to `onFrame`. */
export function createFrameReader(onFrame: (frame: Frame) => void): (chunk: Buffer) => void {
  /** The start of a frame that the last chunk ended in. */
  let partial: Buffer | undefined;

  function frameBytes(bytes: Buffer, at: number): number {
    if (bytes.length - at < HEADER_BYTES) return HEADER_BYTES;
    const length = bytes.readUIntBE(at, 3);
    if (!isWellSized(bytes[at + 3], length)) throw new ProtocolError("bytes that are not HTTP/2", ErrorCode.FrameSize);
    return HEADER_BYTES + length;
  }

  function read(bytes: Buffer, start: number): void {
    let at = start;
    for (let end = at + frameBytes(bytes, at); end <= bytes.length; end = at + frameBytes(bytes, at)) {
      const streamId = bytes.readUInt32BE(at + 5) & 0x7fffffff;
      onFrame({ type: bytes[at + 3], flags: bytes[at + 4], streamId, payload: bytes.subarray(at + HEADER_BYTES, end) });
      at = end;
    }
    partial = at < bytes.length ? bytes.subarray(at) : undefined;
  }

  return (chunk) => {
    let at = 0;
    // Joins only the frame that straddles two chunks, which saves a copy of all the others.
    while (partial && at < chunk.length) {
      const rest = chunk.subarray(at, at + frameBytes(partial, 0) - partial.length);
      at += rest.length;
      read(Buffer.concat([partial, rest]), 0);
    }
    if (!partial) read(chunk, at);
  };
}
