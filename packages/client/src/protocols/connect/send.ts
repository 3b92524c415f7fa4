import { Code, ConnectError } from "@connectrpc/connect";
import { CONNECT_TIMEOUT, connectContentType, encodeBase64, encodeFrame } from "../../../../protocol/src/index.ts";
import type { Attempt } from "../../call/protocol.ts";
import type { WireResponse } from "../../wires/wire.ts";

/** descriptor.proto's IdempotencyLevel. */
const NO_SIDE_EFFECTS = 1;

/** Under the 8 KiB that nginx and most CDNs take in a request's first line. A longer call is a POST. */
const URL_MAX_LENGTH = 8000;

export function send(attempt: Attempt, mayGet: boolean | undefined): Promise<WireResponse> {
  const { channel, spec, url, header, deadline, signal, onEnd } = attempt;
  const { methodKind, codec = "proto" } = spec;
  if (methodKind === "bidi_streaming") {
    const message = `${spec.name} is bidirectional; call it on a gRPC-Web channel with duplex: webSocket()`;
    throw new ConnectError(message, Code.Unimplemented);
  }
  const stream = methodKind !== "unary";
  const body = attempt.body(stream ? encodeFrame : (message) => message as Uint8Array<ArrayBuffer>);
  const asGet = mayGet && !stream && spec.idempotency === NO_SIDE_EFFECTS && getUrl(url, codec, body as Uint8Array[]);

  function stampHeader(): Headers {
    // With no header of the protocol's own, a GET needs no preflight.
    if (!asGet) {
      header.set("content-type", connectContentType({ stream, codec }));
      header.set("connect-protocol-version", "1");
    }
    const timeoutMs = Math.max(1, Math.ceil(deadline - performance.now()));
    if (timeoutMs < 1e10) header.set(CONNECT_TIMEOUT, `${timeoutMs}`);
    return header;
  }

  return channel.fetchWire({
    url: asGet || url,
    method: asGet ? "GET" : "POST",
    header: stampHeader,
    body,
    signal,
    onEnd,
    readMaxBytes: channel.readMaxBytes,
  });
}

function getUrl(url: string, codec: string, [message]: Uint8Array[]): string | false {
  if (message.length > URL_MAX_LENGTH) return false;
  const value =
    codec === "json"
      ? `encoding=json&message=${encodeURIComponent(new TextDecoder().decode(message))}`
      : `base64=1&encoding=proto&message=${encodeBase64(message).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "")}`;
  const whole = `${url}${url.includes("?") ? "&" : "?"}connect=v1&${value}`;
  return whole.length <= URL_MAX_LENGTH && whole;
}
