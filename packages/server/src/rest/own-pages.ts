import { type CorsPolicy, hasAmbientCredentials, pageOrigin, UNNAMED_PAGE } from "../../../protocol/src/index.ts";

/**
 * Why a request from another site's page is refused, unless the CORS rules let that page make it. A browser sends many
 * REST requests with no preflight, so withholding CORS headers would not stop the call.
 */
export async function objectionToSite(request: Request, cors: CorsPolicy): Promise<string | undefined> {
  const header = (name: string): string | null => request.headers.get(name);
  const origin = pageOrigin(header);
  if (origin === undefined || isOwn(origin, request)) return undefined;
  const isListed = await cors.allows(origin);
  if (isListed && (cors.credentials || !hasAmbientCredentials(header))) return undefined;
  return isListed
    ? `The origin ${origin} may not call with cookies. Set credentials in the CORS options.`
    : origin === "null"
      ? `This call comes from ${UNNAMED_PAGE}`
      : `The origin ${origin} is not among the CORS origins.`;
}

function isOwn(origin: string, { url, headers }: Request): boolean {
  const site = headers.get("sec-fetch-site");
  if (site && site !== "none") return site === "same-origin";
  // Behind a proxy that ends TLS, the request's own URL has http:.
  const own = new URL(url);
  return origin === `https://${own.host}` || (origin === own.origin && headers.get("x-forwarded-proto") !== "https");
}
