import { mediaType } from "../shared/json-bytes.ts";

/** The header with the milliseconds that are left, in at most ten digits. */
export const CONNECT_TIMEOUT = "connect-timeout-ms";

/** What makes a header of a unary response a trailer. */
export const TRAILER_PREFIX = "trailer-";

/** What a Connect content type says about a body. */
export interface ConnectType {
  /** The body is frames, and not one bare message. */
  stream: boolean;
  codec: string;
}

export function connectContentType({ stream, codec }: ConnectType): string {
  return `application/${stream ? "connect+" : ""}${codec}`;
}

/** Reads the content types of the two codecs. `undefined` for any other. */
export function parseConnectType(value: string | null | undefined): ConnectType | undefined {
  const match = /^application\/(connect\+)?(proto|json)$/.exec(mediaType(value));
  return match ? { stream: !!match[1], codec: match[2] } : undefined;
}
