import type { Fields } from "../../../protocol/src/index.ts";
import { HeaderDecoder } from "../hpack/decoder.ts";
import { contentOf, createFrameReader, Flag, type Frame, FrameType, ProtocolError } from "./frames.ts";

/** What a server has sent, with header blocks decoded and runs of DATA frames joined. */
export interface Received {
  headers(streamId: number, fields: Fields | undefined, end: boolean): void;
  /** `flowBytes` is what counts against the windows, padding included. */
  data(streamId: number, bytes: Buffer, flowBytes: number, end: boolean): void;
  /** Any other frame. */
  control(frame: Frame): void;
}

/** Returns a function that takes a connection's chunks, and throws a `ProtocolError` at the first fault in them. */
export function createReceiver(received: Received): (chunk: Buffer) => void {
  const decoder = new HeaderDecoder();
  /** The HEADERS frame whose block is still coming. */
  let block: Frame | undefined;
  let run: { streamId: number; parts: Buffer[]; flowBytes: number } | undefined;

  function endRun(end = false): void {
    if (!run) return;
    const { streamId, parts, flowBytes } = run;
    run = undefined;
    // A copy even of one part: a slow reader's few bytes must not keep a chunk of other streams' data alive.
    received.data(streamId, Buffer.concat(parts), flowBytes, end);
  }

  function readData(frame: Frame): void {
    if (run?.streamId !== frame.streamId) endRun();
    run ??= { streamId: frame.streamId, parts: [], flowBytes: 0 };
    run.parts.push(contentOf(frame));
    run.flowBytes += frame.payload.length;
    if (frame.flags & Flag.EndStream) endRun(true);
  }

  function readBlock(frame: Frame): void {
    block ??= frame;
    decoder.push(frame === block ? contentOf(frame) : frame.payload);
    if (!(frame.flags & Flag.EndHeaders)) return;
    const { streamId, flags } = block;
    block = undefined;
    received.headers(streamId, decoder.finish(), Boolean(flags & Flag.EndStream));
  }

  const read = createFrameReader((frame) => {
    const continues = frame.type === FrameType.Continuation;
    if (block ? !continues || frame.streamId !== block.streamId : continues) {
      throw new ProtocolError("a header block out of order");
    }
    if (frame.type === FrameType.Data) return readData(frame);
    endRun();
    if (continues || frame.type === FrameType.Headers) readBlock(frame);
    else received.control(frame);
  });

  return (chunk) => {
    try {
      read(chunk);
    } finally {
      endRun();
    }
  };
}
