import { Code, type ConnectError } from "@connectrpc/connect";
import type { CallRecord } from "../../../gateway/src/index.ts";

/** What may wait for a reader of the log that has stopped. */
const backlogMaxBytes = 8 * 1024 * 1024;

export interface Log {
  notice(text: string): void;
  error(error: ConnectError): void;
  call?(call: CallRecord): void;
}

/** Errors go to stderr as text. With an access log, every line on stdout is JSON. */
export function createLog(hasAccessLog: boolean): Log {
  const json = (fields: object): string => JSON.stringify({ time: new Date(), ...fields });
  const notice = (message: string): string => (hasAccessLog ? json({ message }) : message);
  const out = createPrinter(process.stdout, notice);
  const err = createPrinter(process.stderr, String);

  function call({ method, code, durationMs, requestBytes, responseBytes }: CallRecord): void {
    const status = Code[code] ?? "OK";
    out(json({ method, code, status, durationMs: Number(durationMs.toFixed(2)), requestBytes, responseBytes }));
  }
  return {
    notice: (text) => out(notice(text)),
    // An error can quote a caller, who must not write lines of the log.
    error: (error) => err(error.message.slice(0, 1000).replace(/\p{Cc}/gu, " ")),
    call: hasAccessLog ? call : undefined,
  };
}

/** A log's reader that has gone or fallen behind costs lines, and never a call. */
function createPrinter(stream: NodeJS.WriteStream, notice: (text: string) => string): (line: string) => void {
  let dropped = 0;
  stream.on("error", () => {});
  stream.on("drain", () => {
    if (dropped > 0) stream.write(`${notice(`${dropped} lines were dropped, because the log was not being read.`)}\n`);
    dropped = 0;
  });
  return (line) => {
    if (stream.writableLength > backlogMaxBytes) dropped++;
    else stream.write(`${line}\n`);
  };
}
