import { Code, ConnectError } from "@connectrpc/connect";
import { codeFromHttpStatus, GRPC_STATUS, statusError } from "../../../protocol/src/index.ts";
import { withHeader } from "../errors.ts";
import { shown } from "../url.ts";
import type { WireResponse } from "../wires/wire.ts";

/** The error for an HTTP response that is not of the `protocol` that was spoken. The response becomes the `cause`. */
export function foreignResponse(
  { header, http }: WireResponse,
  url: string,
  protocol: string,
  hint?: string,
): ConnectError {
  const status = http?.status ?? 0;
  const contentType = header.get("content-type");
  // Envoy and our gateway refuse a request in gRPC's terms, whatever it spoke.
  const reported = status !== 415 && header.has(GRPC_STATUS) ? statusError(header) : undefined;
  if (reported) return Object.assign(reported, { cause: http });

  let advice: string;
  if (hint) {
    advice = hint;
  } else if (!status || (status >= 300 && status < 400)) {
    // A browser shows a redirect that it did not follow as status 0.
    advice = `a redirect to ${shown(header.get("location") ?? "another URL")}; sign in, or check baseUrl`;
  } else if (status === 415 || /grpc/.test(`${contentType}`)) {
    advice = `the server does not take ${protocol} in this encoding; check the channel's protocol and the client's`;
  } else if (status < 300 || status === 404 || status === 405) {
    advice = `not ${protocol}, maybe an app's fallback page; check baseUrl and the proxy's routes`;
  } else {
    advice = `not ${protocol}, maybe a proxy's page; check the server's and proxy's logs`;
  }
  const message = `HTTP ${status || "3xx"} (${contentType ?? "no content type"}) from ${shown(url)}: ${advice}`;
  const code = hint ? Code.Internal : codeFromHttpStatus(status);
  return withHeader(new ConnectError(message, code, undefined, undefined, http), header);
}

/** Takes the fields whose names have a prefix out of `header`, and gives them without it. */
export function takePrefixed(header: Headers, prefix: string): Headers {
  const taken = new Headers();
  for (const [name, value] of [...header]) {
    if (!name.startsWith(prefix) || name === prefix) continue;
    taken.append(name.slice(prefix.length), value);
    header.delete(name);
  }
  return taken;
}
