import type { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import type { Duplex } from "node:stream";
import { Code, ConnectError } from "@connectrpc/connect";
import { createSocketRequestReader, SOCKET_METADATA_MAX_BYTES } from "../../../../protocol/src/index.ts";
import type { ForwardedCall } from "../../forwarding/forwarded-call.ts";
import type { InboundCall } from "../../forwarding/inbound-call.ts";
import { socketMetadata } from "../metadata.ts";
import { replyOnSocket } from "../replies.ts";
import { FrameReader, Opcode } from "./frames.ts";
import { acceptance, handshakeProblem } from "./handshake.ts";
import { CloseCode, SocketCall } from "./socket-call.ts";

const firstMessageMs = 10_000;

/** Answers a handshake, and serves the one call of its socket. `head` is what came after the handshake. */
export function serveSocket(
  upgrade: IncomingMessage,
  socket: Duplex,
  head: Buffer,
  accept: (inbound: InboundCall) => ForwardedCall,
): void {
  // The caller can leave while its origin is being checked.
  if (!socket.readable || !socket.writable) return void socket.destroy();
  const problem = handshakeProblem(upgrade);
  if (problem) return void replyOnSocket(socket, problem);
  if (socket instanceof Socket) socket.setTimeout(0).setNoDelay();
  socket.write(acceptance(upgrade));

  function giveUp(message: string, code: Code, closeCode: number): void {
    call.fail(new ConnectError(message, code));
    inbound.hangUp(closeCode);
  }
  const inbound = new SocketCall(socket, (seconds) => {
    giveUp(
      `The client has answered no ping for ${seconds} s. Check its connection.`,
      Code.Unavailable,
      CloseCode.Normal,
    );
  });
  const call = accept(inbound);

  const firstMessage = setTimeout(() => {
    call.fail(
      new ConnectError(`The client sent no metadata within ${firstMessageMs / 1000} s.`, Code.DeadlineExceeded),
    );
  }, firstMessageMs);
  const readRequest = createSocketRequestReader((sent) => {
    clearTimeout(firstMessage);
    call.open(socketMetadata(upgrade, sent));
    return call;
  });

  const frames = new FrameReader({
    data(piece, isBinary, isLast) {
      try {
        readRequest(isBinary ? piece : undefined, isLast);
        call.hold(SOCKET_METADATA_MAX_BYTES);
      } catch (error) {
        call.fail(error);
      }
    },
    control(opcode, payload) {
      if (opcode === Opcode.Ping) inbound.pong(payload);
      if (opcode === Opcode.Pong) inbound.heartbeat.pong(payload);
      if (opcode !== Opcode.Close) return;
      inbound.hangUp(CloseCode.Normal);
      call.closed();
    },
    violation(sent) {
      giveUp(`The client sent ${sent}, which WebSocket does not allow.`, Code.Internal, CloseCode.ProtocolError);
    },
  });

  if (head.length > 0) socket.unshift(head);
  socket.on("data", (chunk: Buffer) => {
    inbound.heartbeat.heard();
    frames.push(chunk);
  });
  socket.on("drain", () => call.drained());
  socket.on("end", () => socket.destroy());
  socket.on("close", () => {
    clearTimeout(firstMessage);
    call.closed();
  });
}
