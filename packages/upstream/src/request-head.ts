import { Code, ConnectError } from "@connectrpc/connect";
import { type Fields, formatTimeout, parseTimeout } from "../../protocol/src/index.ts";
import { metadataTooLarge } from "./errors.ts";
import { encodeHeaders } from "./hpack/encoder.ts";
import { type Field, fieldBytes } from "./hpack/table.ts";
import { hopByHop } from "./metadata.ts";
import type { Target } from "./target.ts";

/** A call's metadata: the values of each name, which is in lower case. */
export type Metadata = Map<string, string[]>;

/** nghttp2, and so every server on Node, hangs up on more than this, whatever its settings say. */
const maxBytes = 64 * 1024;

const longestTimeout: Field = ["grpc-timeout", "99999999m"];

/** The headers of a native gRPC request. */
export class RequestHead {
  /** Their size, as HTTP/2 counts it. */
  readonly bytes: number = 0;
  readonly largestFieldBytes: number = 0;
  /** From `grpc-timeout`. */
  readonly timeoutMs: number | undefined;
  readonly #fields: Fields;
  readonly #madeAt = performance.now();

  /** Throws a `ConnectError` for metadata that no backend should see, since some would hang up on everyone's calls. */
  constructor(target: Target, path: string, codec: string, metadata: Metadata) {
    this.#fields = [
      [":method", "POST"],
      [":scheme", target.tls ? "https" : "http"],
      [":path", path],
      [":authority", target.authority],
      ["te", "trailers"],
      ["content-type", printable("content-type", codec === "proto" ? "application/grpc" : `application/grpc+${codec}`)],
    ];
    for (const [name, values] of metadata) {
      if (name === "content-type" || hopByHop.test(name)) continue;
      for (const value of wireValues(name, values)) this.#fields.push([name, value]);
    }
    for (const field of this.#fields) {
      // `encode` may write a longer timeout than the caller did.
      const bytes = fieldBytes(field[0] === "grpc-timeout" ? longestTimeout : field);
      this.bytes += bytes;
      this.largestFieldBytes = Math.max(this.largestFieldBytes, bytes);
    }
    if (this.bytes > maxBytes) throw metadataTooLarge(this, maxBytes, "protolane");
    this.timeoutMs = timeoutOf(metadata.get("grpc-timeout")?.join(", "));
  }

  /** The time until the deadline. */
  get remainingMs(): number {
    return (this.timeoutMs ?? Infinity) - (performance.now() - this.#madeAt);
  }

  /** The header block. After a wait that matters, it has the time that is left in place of the caller's timeout. */
  encode(): Buffer {
    const { timeoutMs, remainingMs } = this;
    if (timeoutMs === undefined || remainingMs > 0.9 * timeoutMs) return encodeHeaders(this.#fields);
    const left = formatTimeout(remainingMs);
    return encodeHeaders(this.#fields.map(([name, value]) => [name, (name === "grpc-timeout" && left) || value]));
  }
}

function wireValues(name: string, values: string[]): string[] {
  // Fetch joins repeated values with commas, which gRPC's C core would try to decode as one base64 value.
  if (name.endsWith("-bin"))
    return values.flatMap((value) => value.split(",")).map((each) => base64(name, each.trim()));
  if (name === "set-cookie") return values.map((value) => printable(name, value));
  return [printable(name, values.join(name === "cookie" ? "; " : ", "))];
}

function printable(name: string, value: string): string {
  if (!/[^\t -~\x80-\xff]/.test(value)) return value.replace(/^[\t ]+|(?<![\t ])[\t ]+$/g, "");
  throw new ConnectError(
    `The metadata "${name}" has a control character. Send such data under a -bin name.`,
    Code.Internal,
  );
}

function base64(name: string, value: string): string {
  const digits = /^([A-Za-z\d+/]*)={0,2}$/.exec(value)?.[1];
  const isPadded = digits !== value;
  if (digits === undefined || digits.length % 4 === 1 || (isPadded && value.length % 4 !== 0)) {
    const message = `The metadata "${name}" is not base64, as a -bin name requires. Use the alphabet with + and /.`;
    throw new ConnectError(message, Code.Internal);
  }
  // Written anew, because the C core also hangs up on stray bits in the last digit.
  return Buffer.from(digits, "base64").toString("base64").slice(0, value.length);
}

function timeoutOf(text: string | undefined): number | undefined {
  const ms = text === undefined ? undefined : parseTimeout(text);
  if (text === undefined || ms !== undefined) return ms;
  const message = `The grpc-timeout ${JSON.stringify(text.slice(0, 40))} is not digits and a unit, such as 500m.`;
  throw new ConnectError(message, Code.Internal);
}
