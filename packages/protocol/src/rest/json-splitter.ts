import { Code, ConnectError } from "@connectrpc/connect";
import { concatBytes } from "../shared/bytes.ts";
import type { Cut } from "../shared/cut.ts";
import { checkFrameSize } from "../shared/limits.ts";

/** Finds the values in a stream of JSON: one after another, as grpc-gateway sends them, or in one array, as Envoy does. */
export interface JsonSplitter {
  /** Whether the values are the items of an array. It is known from the first on. */
  isArray: boolean;
  /** Takes the next chunk, once `next` has given all that it can. */
  push(chunk: Uint8Array): void;
  /** The next value's bytes, unchecked, as soon as its last has come. Throws a `ConnectError` at damage between values. */
  next(): Uint8Array | undefined;
  /** Throws if the body has ended inside a value or the array. */
  end(): void;
}

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

export function createJsonSplitter(readMaxBytes: number): JsonSplitter {
  let phase: "start" | "between" | "after item" | "value" | "closed" = "start";
  let chunk: Uint8Array = new Uint8Array();
  let at = 0;
  /** What earlier chunks had of the value. */
  let parts: Uint8Array[] = [];
  let size = 0;
  let depth = 0;
  let quoting: "no" | "string" | "escape" = "no";

  /** Reads up to the start of a value. */
  function skip(): void {
    for (; at < chunk.length && phase !== "value"; at++) {
      const byte = chunk[at];
      if (byte <= SPACE) continue;
      if (phase === "start" && byte === OPEN_ARRAY) {
        splitter.isArray = true;
        phase = "between";
      } else if (splitter.isArray && phase !== "closed" && byte === CLOSE_ARRAY) {
        phase = "closed";
      } else if (phase === "after item" && byte === COMMA) {
        phase = "between";
      } else if (splitter.isArray ? phase === "between" : byte === OPEN_OBJECT) {
        phase = "value";
        return;
      } else {
        throw new ConnectError("the body is not a stream of JSON; check that no proxy rewrites it", Code.Internal);
      }
    }
  }

  /** Reads to the end of the value or of the chunk, and says whether it was the value's. */
  function scan(): boolean {
    while (at < chunk.length) {
      const byte = chunk[at++];
      if (quoting !== "no") {
        quoting = quoting === "escape" ? "string" : byte === BACKSLASH ? "escape" : byte === QUOTE ? "no" : "string";
        if (quoting === "no" && depth === 0) return true;
      } else if (byte === QUOTE) {
        quoting = "string";
      } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
        depth++;
      } else if (depth === 0 && (byte === COMMA || byte === CLOSE_ARRAY)) {
        // Only what follows a number or a word shows its end.
        at--;
        return true;
      } else if ((byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) && --depth <= 0) {
        return true;
      }
    }
    return false;
  }

  const splitter: JsonSplitter = {
    isArray: false,
    push(next) {
      chunk = next;
      at = 0;
    },
    next() {
      skip();
      if (phase !== "value" || at === chunk.length) return undefined;
      const start = at;
      const isWhole = scan();
      size += at - start;
      checkFrameSize(0, size, readMaxBytes);
      parts.push(chunk.subarray(start, at));
      if (!isWhole) return undefined;
      const value = parts.length === 1 ? parts[0] : concatBytes(parts);
      [parts, size, depth] = [[], 0, 0];
      phase = splitter.isArray ? "after item" : "between";
      return value;
    },
    end() {
      if (splitter.isArray ? phase === "closed" : phase !== "value") return;
      const message = "the body ended inside its JSON; check the server's and proxy's timeouts";
      throw new ConnectError(message, Code.Internal, undefined, undefined, { cut: "certain" } satisfies Cut);
    },
  };
  return splitter;
}
