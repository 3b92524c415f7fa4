import { constants, type IncomingHttpHeaders, type IncomingHttpStatusHeader } from "node:http2";
import { Code, ConnectError } from "@connectrpc/connect";
import { CUT_TRAILER, codeFromHttpStatus, isProxyCut, parseContentType } from "../../protocol/src/index.ts";
import type { Target } from "./target.ts";

const cutMark = { [CUT_TRAILER]: "1" };

/** The error for response headers that have no status and do not start a gRPC response, if these are such. */
export function notGrpc(
  target: Target,
  headers: IncomingHttpHeaders & IncomingHttpStatusHeader,
): ConnectError | undefined {
  const { ":status": status = 0, "content-type": type } = headers;
  if (status === 200 && parseContentType(type)?.web === false) return undefined;
  return new ConnectError(
    `The backend at ${target.name} answered with HTTP ${status} (${type ?? "no content type"}), which is not gRPC. ` +
      "Check that the address is its gRPC port.",
    codeFromHttpStatus(status),
    isProxyCut(status) ? cutMark : undefined,
  );
}

/** PROTOCOL-HTTP2.md, "Errors". Every other code is `Internal`. */
const resetCodes: Record<number, Code> = {
  [constants.NGHTTP2_REFUSED_STREAM]: Code.Unavailable,
  [constants.NGHTTP2_CANCEL]: Code.Canceled,
  [constants.NGHTTP2_ENHANCE_YOUR_CALM]: Code.ResourceExhausted,
  [constants.NGHTTP2_INADEQUATE_SECURITY]: Code.PermissionDenied,
};

/** The error for a stream that the backend closed before it gave a status. */
export function streamReset(target: Target, resetCode: number): ConnectError {
  const how = resetCode ? `reset the call with HTTP/2 error ${resetCode}` : "ended the call without a status";
  const code = resetCodes[resetCode] ?? Code.Internal;
  return new ConnectError(`The gRPC backend at ${target.name} ${how}. Check its logs.`, code, cutMark);
}

export function connectionLost(target: Target): ConnectError {
  const message = `The gateway lost its connection to the gRPC backend at ${target.name}, which may have stopped.`;
  return new ConnectError(message, Code.Unavailable);
}

export function brokenFrames(target: Target): ConnectError {
  return new ConnectError(`The backend at ${target.name} sent a body that is not whole gRPC messages.`, Code.Internal);
}
