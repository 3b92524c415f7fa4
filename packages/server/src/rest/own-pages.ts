import { Code } from "@connectrpc/connect";
import {
  type CorsPolicy,
  hasAmbientCredentials,
  jsonBytes,
  pageOrigin,
  UNNAMED_PAGE,
} from "../../../protocol/src/index.ts";

/**
 * The answer to a REST request from another site's page, unless the CORS rules let that page make it. A browser sends many
 * such requests with no preflight, so withholding CORS headers would not stop the call.
 */
export async function refuseOtherSites(request: Request, cors: CorsPolicy): Promise<Response | undefined> {
  const header = (name: string): string | null => request.headers.get(name);
  const origin = pageOrigin(header);
  if (origin === undefined || isOwn(origin, request)) return undefined;
  const isListed = await cors.allows(origin);
  if (isListed && (cors.credentials || !hasAmbientCredentials(header))) return undefined;
  const message = isListed
    ? `The origin ${origin} may not call with cookies. Set credentials in the CORS options.`
    : origin === "null"
      ? `This call comes from ${UNNAMED_PAGE}`
      : `The origin ${origin} is not among the CORS origins.`;
  const body = jsonBytes({ code: Code.PermissionDenied, message, details: [] });
  return new Response(body, { status: 403, headers: { "content-type": "application/json" } });
}

function isOwn(origin: string, { url, headers }: Request): boolean {
  const site = headers.get("sec-fetch-site");
  if (site && site !== "none") return site === "same-origin";
  // Behind a proxy that ends TLS, the request's own URL has http:.
  const own = new URL(url);
  return origin === `https://${own.host}` || (origin === own.origin && headers.get("x-forwarded-proto") !== "https");
}
