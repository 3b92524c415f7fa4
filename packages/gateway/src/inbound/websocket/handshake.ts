import { createHash } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { SOCKET_PROTOCOL } from "../../../../protocol/src/index.ts";
import { tokensOf } from "../metadata.ts";
import { messageHead, type Reply, textReply } from "../replies.ts";

// The opening handshake of RFC 6455, 4.2.

const keySuffix = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";

export const wrongProtocol = textReply(400, `This is a gRPC-Web gateway. Ask for the sub-protocol ${SOCKET_PROTOCOL}.`);

/** An offer in HTTP/1.0 must be ignored (RFC 9110, 7.8). */
export function offersWebSocket({ method, httpVersion, headers }: IncomingMessage): boolean {
  return method === "GET" && httpVersion !== "1.0" && tokensOf(headers.upgrade).includes("websocket");
}

export function offersProtocol({ headers }: IncomingMessage): boolean {
  return headers["sec-websocket-protocol"]?.split(",").some((name) => name.trim() === SOCKET_PROTOCOL) ?? false;
}

/** The answer to a handshake that is not valid. */
export function handshakeProblem({ headers }: IncomingMessage): Reply | undefined {
  if (headers["sec-websocket-version"] !== "13") {
    return textReply(426, "The gateway speaks version 13 of WebSocket.", [
      ["upgrade", "websocket"],
      ["sec-websocket-version", "13"],
    ]);
  }
  const hasKey = /^[A-Za-z\d+/]{22}==$/.test(headers["sec-websocket-key"] ?? "");
  return hasKey ? undefined : textReply(400, "The Sec-WebSocket-Key must be 16 bytes in base64.");
}

/** The answer that opens the socket. It takes up no extension. */
export function acceptance({ headers }: IncomingMessage): Buffer {
  return messageHead("HTTP/1.1 101 Switching Protocols", [
    ["Upgrade", "websocket"],
    ["Connection", "Upgrade"],
    ["Sec-WebSocket-Accept", createHash("sha1").update(`${headers["sec-websocket-key"]}${keySuffix}`).digest("base64")],
    ["Sec-WebSocket-Protocol", SOCKET_PROTOCOL],
  ]);
}
