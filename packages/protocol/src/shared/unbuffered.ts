import type { Fields } from "./fields.ts";

/**
 * Headers that keep nginx, CDNs and compressing middleware from collecting a stream before they pass it on. Without
 * `no-store`, Chromium reads a body into memory ahead of the page, and a slow reader does not slow its server.
 */
export const UNBUFFERED_HEADERS: Readonly<Fields> = [
  ["x-accel-buffering", "no"],
  ["cache-control", "no-store, no-transform"],
];
