/**
 * The `cause` of an error about a response that ended before its outcome, with no fault of the connection to show for it.
 * An empty one is only `likely` cut, since a status that CORS hides looks the same.
 */
export interface Cut {
  cut: "certain" | "likely";
}

/** The trailer with which a gateway says that its status stands in for one that the backend never sent. */
export const CUT_TRAILER = "protolane-cut";

/**
 * Whether a proxy answers with this HTTP status when it times out or loses the server, besides those that mean
 * `Unavailable`: HTTP's own timeout, nginx's closed request, Cloudflare's five, and two timeouts in common use.
 */
export function isProxyCut(status = 0): boolean {
  return [408, 499, 520, 521, 522, 523, 524, 598, 599].includes(status);
}
