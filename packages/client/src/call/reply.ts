import { Code, ConnectError } from "@connectrpc/connect";
import { withHeader } from "../errors.ts";

/** The response of a call or an attempt, from the moment that its headers are in. */
export interface Reply<T = unknown> {
  header: Headers;
  /** Filled by the time that `read` reports the end. */
  trailer: Headers;
  /** The next message if it is at hand, which saves a fast stream all promises but the one of `for await`. */
  poll?(): T | undefined;
  /** The next message, or `undefined` if the call has succeeded. One read at a time. */
  read(): Promise<T | undefined>;
}

/** Reads a response that must hold exactly one message. */
export async function onlyMessage<T>(reply: Reply<T>): Promise<T> {
  const message = await reply.read();
  if (message === undefined || (await reply.read()) !== undefined) {
    const text = `expected one response message, got ${message === undefined ? "none" : "more"}; check that the .proto matches the server`;
    throw withHeader(new ConnectError(text, Code.Unimplemented), reply.header);
  }
  return message;
}
