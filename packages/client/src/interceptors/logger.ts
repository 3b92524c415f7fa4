import { Code, ConnectError } from "@connectrpc/connect";
import type { Interceptor } from "../call/interceptor-types.ts";
import { pollOf, withPolling } from "./polling.ts";

/** The name of one of `console`'s methods. */
export type LogLevel = "debug" | "info" | "warn" | "error";

/** One finished call. It holds no metadata, message, URL or error text, since any of them can carry a credential. */
export interface LogEntry {
  level: LogLevel;
  /** Such as `routeguide.RouteGuide/GetFeature`. */
  method: string;
  /** 0 for success. */
  code: Code | 0;
  durationMs: number;
  /** The number of request messages. */
  sent: number;
  /** The number of response messages. */
  received: number;
  /** All of the above as one line. */
  text: string;
}

/** Where {@link logger} writes, and at which level. */
export interface LoggerOptions {
  /** Takes each entry. What it throws does not reach the call. Default: the text goes to `console`, at its level. */
  sink?: (entry: LogEntry) => void;
  /** Default: `info` for success and `Canceled`, `error` for faults of the server or the network, else `warn`. */
  level?: (code: Code | 0) => LogLevel;
}

/**
 * Logs each call once, when it ends.
 *
 * ```ts
 * createChannel({ baseUrl: "/", interceptors: [logger({ sink: (entry) => log[entry.level](entry) })] });
 * ```
 */
export function logger({ sink = toConsole, level = levelOf }: LoggerOptions = {}): Interceptor {
  return (next) => async (request) => {
    const { signal } = request;
    const method = `${request.service.typeName}/${request.method.name}`;
    const start = performance.now();
    const counts = { sent: request.stream ? 0 : 1, received: 0 };
    let logged = false;

    function log(code: Code | 0): void {
      if (logged) return;
      logged = true;
      signal.removeEventListener("abort", onAbort);
      const durationMs = performance.now() - start;
      const outcome = `${Code[code] ?? "OK"} in ${Math.round(durationMs)} ms`;
      const text = `${method} ${outcome}, ${counts.sent} sent, ${counts.received} received`;
      try {
        sink({ level: level(code), method, code, durationMs, ...counts, text });
      } catch (error) {
        console.error("The logger's sink failed.", error);
      }
    }

    // A stream that is cancelled while nobody reads it throws nowhere.
    function onAbort(): void {
      log(ConnectError.from(signal.reason, Code.Canceled).code);
    }

    async function* count<T>(messages: AsyncIterable<T>, direction: keyof typeof counts): AsyncGenerator<T> {
      try {
        for await (const message of messages) {
          counts[direction]++;
          yield message;
        }
        if (direction === "received") log(0);
      } catch (reason) {
        log(ConnectError.from(reason).code);
        throw reason;
      }
    }

    function countReceived<T>(messages: AsyncIterable<T>): AsyncIterable<T> {
      return withPolling(count(messages, "received"), () => {
        const message = pollOf(messages);
        if (message !== undefined) counts.received++;
        return message;
      });
    }

    signal.addEventListener("abort", onAbort);
    try {
      const response = await next(request.stream ? { ...request, message: count(request.message, "sent") } : request);
      if (response.stream) return { ...response, message: countReceived(response.message) };
      counts.received++;
      log(0);
      return response;
    } catch (reason) {
      log(ConnectError.from(reason).code);
      throw reason;
    }
  };
}

function toConsole({ level, text }: LogEntry): void {
  console[level](text);
}

function levelOf(code: Code | 0): LogLevel {
  if (code === 0 || code === Code.Canceled) return "info";
  const faults = [
    Code.Unknown,
    Code.DeadlineExceeded,
    Code.Unimplemented,
    Code.Internal,
    Code.Unavailable,
    Code.DataLoss,
  ];
  return faults.includes(code) ? "error" : "warn";
}
