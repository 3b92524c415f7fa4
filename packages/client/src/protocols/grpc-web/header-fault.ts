import { Code, ConnectError } from "@connectrpc/connect";
import { type ContentType, codeFromHttpStatus, GRPC_STATUS, statusError } from "../../../../protocol/src/index.ts";
import { withHeader } from "../../errors.ts";
import { shown } from "../../url.ts";
import type { WireResponse } from "../../wires/wire.ts";

/** What a response says is wrong before its body is read, if anything. The HTTP response becomes the `cause`. */
export function headerFault(
  header: Headers,
  http: WireResponse["http"],
  type: ContentType | undefined,
  url: string,
  codec: string,
): ConnectError | undefined {
  const hasStatus = header.has(GRPC_STATUS);
  const reported = hasStatus ? statusError(header) : undefined;
  if (reported) {
    reported.cause = http;
    return reported;
  }
  if (!http) return undefined;

  const { status } = http;
  const contentType = header.get("content-type");
  let code = codeFromHttpStatus(status);
  let advice: string;
  if (type?.web && type.codec !== codec && (status === 200 || hasStatus)) {
    code = Code.Internal;
    advice = `the server must use the ${codec} codec`;
  } else if (hasStatus || (status === 200 && (type?.web || !contentType))) {
    return undefined;
  } else if (!status || (status >= 300 && status < 400)) {
    // A browser shows a redirect that it did not follow as status 0.
    advice = `a redirect to ${shown(header.get("location") ?? "another URL")}; sign in, or check baseUrl`;
  } else if (status === 415 || (type && !type.web)) {
    advice = "a native gRPC port needs a gRPC-Web gateway";
  } else if (status < 300 || status === 404 || status === 405) {
    advice = "not gRPC-Web, maybe an app's fallback page; check baseUrl and the proxy's routes";
  } else {
    advice = "not gRPC-Web, maybe a proxy's page; check the server's and proxy's logs";
  }
  const message = `HTTP ${status || "3xx"} (${contentType ?? "no content type"}) from ${shown(url)}: ${advice}`;
  return withHeader(new ConnectError(message, code, undefined, undefined, http), header);
}
