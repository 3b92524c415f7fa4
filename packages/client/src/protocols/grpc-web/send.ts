import { Code, ConnectError } from "@connectrpc/connect";
import { CONTENT_TYPE_BINARY, CONTENT_TYPE_TEXT, encodeFrame, formatTimeout } from "../../../../protocol/src/index.ts";
import type { Attempt } from "../../call/protocol.ts";
import type { WireResponse } from "../../wires/wire.ts";

/** Sends the messages in frames, on the wire that suits the method's kind. */
export function send({ channel, spec, url, header, deadline, body, signal, onEnd }: Attempt): Promise<WireResponse> {
  const kind = spec.methodKind;
  const live =
    kind !== "unary" && (kind !== "server_streaming" || channel.duplex?.serverStreams)
      ? channel.duplex?.wire
      : undefined;
  if (kind === "bidi_streaming" && !live) {
    throw new ConnectError(
      `${spec.name} is bidirectional; add duplex: webSocket() from "protolane/websocket" to createChannel`,
      Code.Unimplemented,
    );
  }
  const text = channel.format === "text" && !live;

  function stampHeader(): Headers {
    header.set("content-type", text ? CONTENT_TYPE_TEXT : CONTENT_TYPE_BINARY);
    // Envoy picks the format of the response by `accept`.
    if (text) header.set("accept", CONTENT_TYPE_TEXT);
    header.set("x-grpc-web", "1");
    const timeout = formatTimeout(deadline - performance.now());
    if (timeout) header.set("grpc-timeout", timeout);
    return header;
  }

  const wire = live ?? channel.fetchWire;
  return wire({
    url,
    header: stampHeader,
    body: body(encodeFrame),
    text,
    signal,
    onEnd,
    readMaxBytes: channel.readMaxBytes,
  });
}
