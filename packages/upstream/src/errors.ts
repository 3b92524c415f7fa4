import { Code, ConnectError } from "@connectrpc/connect";
import { CUT_TRAILER, codeFromHttpStatus, isProxyCut } from "../../protocol/src/index.ts";
import { ErrorCode } from "./http2/frames.ts";
import type { Break } from "./http2/stream.ts";
import type { Target } from "./target.ts";

const cutMark = { [CUT_TRAILER]: "1" };

const errorNames = `NO_ERROR PROTOCOL_ERROR INTERNAL_ERROR FLOW_CONTROL_ERROR SETTINGS_TIMEOUT STREAM_CLOSED
  FRAME_SIZE_ERROR REFUSED_STREAM CANCEL COMPRESSION_ERROR CONNECT_ERROR ENHANCE_YOUR_CALM INADEQUATE_SECURITY
  HTTP_1_1_REQUIRED`.split(/\s+/);

/** PROTOCOL-HTTP2.md, "Errors". Every other code is `Internal`. */
const resetCodes: Record<number, Code> = {
  [ErrorCode.Cancel]: Code.Canceled,
  [ErrorCode.EnhanceYourCalm]: Code.ResourceExhausted,
  [ErrorCode.InadequateSecurity]: Code.PermissionDenied,
};

export function errorName(errorCode: number): string {
  return `HTTP/2 error ${errorCode}${errorCode < errorNames.length ? `, ${errorNames[errorCode]}` : ""}`;
}

/** Why a socket closed, in a few words. */
export function reasonOf(cause: NodeJS.ErrnoException | undefined): string {
  return cause?.code ?? cause?.message ?? "it closed the connection";
}

export function unreachable(target: Target, cause: NodeJS.ErrnoException | undefined): ConnectError {
  const reason = reasonOf(cause);
  const message = `The gRPC backend at ${target.name} (${reason}) cannot be reached. ${advice(target, reason)}`;
  return new ConnectError(message, Code.Unavailable, undefined, undefined, cause);
}

function advice({ tls, name }: Target, reason: string): string {
  if (/^unix-abstract:/i.test(name) && Number.parseInt(process.versions.node, 10) < 22) {
    return "Check that it is running. Node 20 pads an abstract name, and so finds only a server that runs on it too.";
  }
  if (/REFUSED|UNREACH|NOTFOUND|EAI_|TIMEDOUT|NOTAVAIL|ENOENT/.test(reason)) {
    return "Check that it is running at that address.";
  }
  if (/EACCES|EPERM/.test(reason)) return "Check that this user may connect to it.";
  if (/EMFILE|ENFILE/.test(reason)) return "Raise this process's limit on open files.";
  if (!tls && /^unix\b.*:\D/i.test(name)) return "Check that it is a gRPC server, and set the TLS ca if it uses TLS.";
  if (!tls) return "Check that it is a gRPC server, and start the address with https:// if it uses TLS.";
  if (/ALTNAME/.test(reason)) return "Its certificate is for another name: set the TLS servername.";
  if (/SELF_SIGNED|UNABLE_TO/.test(reason)) return "Its certificate is not trusted: set the TLS ca.";
  if (/CERT_HAS_EXPIRED|CERT_NOT_YET/.test(reason)) return "Its certificate is out of date: renew it.";
  return "Check that it serves gRPC over TLS, and whether it needs a client certificate.";
}

export function turnedAway({ name }: Target): ConnectError {
  return new ConnectError(
    `The gRPC backend at ${name} turned the connection away. It may be stopping.`,
    Code.Unavailable,
  );
}

export function noRoom({ name }: Target): ConnectError {
  const message = `The gRPC backend at ${name} had no room for another call. Raise its stream limit.`;
  return new ConnectError(message, Code.Unavailable);
}

export function metadataTooLarge({ bytes }: { bytes: number }, maxBytes: number, who: string): ConnectError {
  const message = `The call has ${bytes} bytes of metadata, cookies included, and ${who} takes ${maxBytes}. Send less.`;
  return new ConnectError(message, Code.ResourceExhausted);
}

export function responseMetadataTooLarge({ name }: Target, maxBytes: number): ConnectError {
  const message = `The gRPC backend at ${name} sent over ${maxBytes / 1024} KiB of metadata or error text. Have it send less.`;
  return new ConnectError(message, Code.ResourceExhausted);
}

/** The error for response headers that have no status and do not start a gRPC response. */
export function notGrpc({ name }: Target, status: number, type: string | undefined): ConnectError {
  return new ConnectError(
    `The backend at ${name} answered with HTTP ${status} (${type ?? "no content type"}), which is not gRPC. ` +
      "Check that the address is its gRPC port.",
    codeFromHttpStatus(status),
    isProxyCut(status) ? cutMark : undefined,
  );
}

export function noStatus({ name }: Target): ConnectError {
  const message = `The gRPC backend at ${name} ended the call without a status. Check its logs.`;
  return new ConnectError(message, Code.Internal, cutMark);
}

/** The error for a stream that ended before its response did. */
export function streamBroken(target: Target, why: Break): ConnectError {
  const { name } = target;
  switch (why.kind) {
    case "lost": {
      const message = `The connection to the gRPC backend at ${name} was lost (${why.reason}). It may have stopped.`;
      return new ConnectError(message, Code.Unavailable);
    }
    case "refused":
      return new ConnectError(
        `The gRPC backend at ${name} refused the call unread. Try again.`,
        Code.Unavailable,
        cutMark,
      );
    case "overrun":
      return malformed(target, "more than flow control allows");
    case "reset": {
      if (why.errorCode === ErrorCode.None) return noStatus(target);
      const message = `The gRPC backend at ${name} reset the call with ${errorName(why.errorCode)}. Check its logs.`;
      return new ConnectError(message, resetCodes[why.errorCode] ?? Code.Internal, cutMark);
    }
  }
}

export function malformed({ name }: Target, sent: string): ConnectError {
  return new ConnectError(`The backend at ${name} sent ${sent}.`, Code.Internal);
}

export function brokenFrames(target: Target): ConnectError {
  return malformed(target, "a body that is not whole gRPC messages");
}
