import { Code, ConnectError } from "@connectrpc/connect";
import { type ContentType, codeFromHttpStatus, GRPC_STATUS, statusError } from "../../protocol/src/index.ts";

/** What an HTTP response says is wrong before its body is read, if anything. The response becomes the `cause`. */
export function httpFault(response: Response, type: ContentType | undefined, url: string): ConnectError | undefined {
  const { status, headers } = response;
  const hasStatus = headers.has(GRPC_STATUS);
  const reported = hasStatus ? statusError(headers) : undefined;
  if (reported) {
    reported.cause = response;
    return reported;
  }

  const contentType = headers.get("content-type");
  let code = codeFromHttpStatus(status);
  let advice: string;
  if (type?.web && type.codec !== "proto" && (status === 200 || hasStatus)) {
    code = Code.Internal;
    advice = "the server must answer in the proto codec";
  } else if (hasStatus || (status === 200 && (type?.web || !contentType))) {
    return undefined;
  } else if (!status || (status >= 300 && status < 400)) {
    // A browser shows a redirect that it did not follow as status 0.
    advice = `calls follow no redirect (to ${headers.get("location") ?? "another URL"}); sign in, or fix baseUrl`;
  } else if (status === 415 || (type && !type.web)) {
    advice = "this may be a native gRPC port, which needs a gRPC-Web gateway in front";
  } else if (status < 300 || status === 404 || status === 405) {
    advice = "this may be an app's fallback page; check baseUrl and that the path is routed to a gRPC-Web server";
  } else {
    advice = "a proxy or the server refused the call before gRPC saw it; check its log";
  }
  const message = `HTTP ${status || "3xx"} (${contentType ?? "no content type"}) from ${url}: ${advice}`;
  return new ConnectError(message, code, headers, undefined, response);
}
