import type { ConnectError } from "@connectrpc/connect";
import type { ResponseParser } from "../../../client/src/index.ts";
import type { ErrorDetail } from "../calls/call.ts";
import type { CallLog } from "./call-log.ts";
import { toBase64 } from "./payloads.ts";

/** A parser that does what `parser` does, and logs the metadata, the messages and the outcome that it finds. */
export function tapParser(parser: ResponseParser, log: CallLog): ResponseParser {
  let isConcluded = false;

  function conclude(error: ConnectError | undefined): void {
    if (isConcluded || log.hasFailed()) return;
    isConcluded = true;
    log.update({ trailer: [...parser.trailer] });
    log.conclude({ code: error?.code ?? 0, message: error?.rawMessage ?? "", details: error && detailsOf(error) });
  }

  /** What is not a `ConnectError` is left to the client, which puts it into words. */
  function watching<T>(step: () => T): T {
    try {
      return step();
    } catch (reason) {
      if (typeof Object(reason).rawMessage === "string") conclude(parser.reported ?? (reason as ConnectError));
      throw reason;
    }
  }

  // By now the protocol has taken its prefixes off the metadata.
  log.update({ responseHeader: [...parser.header] });
  // Through the prototype, `reported` and `phase` stay current.
  return Object.assign(Object.create(parser), {
    next() {
      const next = watching(() => parser.next());
      if (next) log.message("received", bytesOf(next.payload));
      else if (parser.phase === "trailers") conclude(parser.reported);
      return next;
    },
    end() {
      watching(() => parser.end());
      conclude(undefined);
    },
  });
}

/** REST hands on a message that it has parsed already, in which a raw body is still bytes. */
function bytesOf(payload: Uint8Array | { json: unknown }): Uint8Array {
  if (!("json" in payload)) return payload;
  const text = JSON.stringify(payload.json, (_, value) => (value instanceof Uint8Array ? toBase64(value) : value));
  return new TextEncoder().encode(text);
}

function detailsOf({ details }: ConnectError): ErrorDetail[] {
  return details.flatMap((detail): ErrorDetail[] => {
    if (!("type" in detail)) return [];
    const { type, value, debug } = detail;
    return [value.length === 0 && debug ? { type, json: debug } : { type, data: toBase64(value) }];
  });
}
