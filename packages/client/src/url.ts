import { Code, ConnectError } from "@connectrpc/connect";

/** A URL for an error's text, without its query, which may hold a key. */
export function shown(url: string): string {
  return url.split("?")[0];
}

/** The error for a request that failed because its URL is relative and the runtime has no page to resolve it against. */
export function relativeUrlError(url: string, cause: unknown): ConnectError | undefined {
  // Under jsdom, and in a worker made from a blob, there is a location that is of no use.
  if (/^\w+:/.test(url) || (globalThis.location && !/\bURL\b/.test(`${cause}`))) return undefined;
  return new ConnectError(`${shown(url)} is relative; outside a page, give baseUrl a scheme and a host`, Code.Internal);
}
