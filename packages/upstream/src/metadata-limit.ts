import type { RequestHead } from "./request-head.ts";

/** The limit that PROTOCOL-HTTP2.md suggests to servers, and so what any of them can be trusted to take. */
const safeBytes = 8192;

/**
 * What is known about the metadata that a backend takes. Many hang up on too much, and some, such as nginx, state no
 * limit first. So a call with more than one of those has taken before goes on a connection of its own.
 */
export class MetadataLimit {
  #provenBytes = safeBytes;
  #provenFieldBytes = safeBytes;

  isProven({ bytes, largestFieldBytes }: RequestHead): boolean {
    return bytes <= this.#provenBytes && largestFieldBytes <= this.#provenFieldBytes;
  }

  /** Notes that the backend has accepted a call. */
  prove({ bytes, largestFieldBytes }: RequestHead): void {
    this.#provenBytes = Math.max(this.#provenBytes, bytes);
    this.#provenFieldBytes = Math.max(this.#provenFieldBytes, largestFieldBytes);
  }
}
