/**
 * The origin of the page that made a request, or `"null"` if it may be another site's and will not say. It is `undefined`
 * for a caller that is no page, and for a page of the server's own origin where the browser vouches for that.
 *
 * A link, an image or a form reaches a REST route with the user's cookies and no preflight, and a GET has no `Origin`.
 */
export function pageOrigin(header: (name: string) => string | null | undefined): string | undefined {
  const origin = header("origin");
  if (origin) return origin;
  const site = header("sec-fetch-site");
  const referer = /^https?:\/\/[^/]+/.exec(header("referer") ?? "")?.[0];
  // "none" is an address that the user has typed, but also one that a page's speculation rules prefetch.
  const isTyped = site === "none" && !referer && !header("sec-purpose") && !header("purpose");
  if (site === "same-origin" || isTyped) return undefined;
  if (referer || site) return referer ?? "null";
  // Browsers send Sec-Fetch-Site only over HTTPS and to localhost, and a page can turn Referer off.
  const isBrowser = header("user-agent")?.startsWith("Mozilla/");
  return isBrowser && hasAmbientCredentials(header) ? "null" : undefined;
}

/** For the origin `"null"`, which any page can have. Listing that would let them all in. */
export const UNNAMED_PAGE = "a page that does not name its origin. Call with fetch, from one of the CORS origins.";

/** Whether a request has what a browser adds by itself, whichever page makes it. */
export function hasAmbientCredentials(header: (name: string) => string | null | undefined): boolean {
  return Boolean(header("cookie")) || /^(?:basic|digest|negotiate|ntlm) /i.test(header("authorization") ?? "");
}
