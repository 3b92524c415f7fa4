import { Code, ConnectError } from "@connectrpc/connect";
import type { UniversalHandler } from "@connectrpc/connect/protocol";
import { type WebSocketHandler, type WebSocketHandlerConnection, type WebSocketLink, ws } from "msw";
import {
  createQueue,
  createSocketRequestReader,
  encodeFieldsFrame,
  parseContentType,
} from "../../../protocol/src/index.ts";

type Client = WebSocketHandlerConnection["client"];

/** msw gives a socket to every handler that matches, overrides first. As with a request, only the first may answer. */
const answered = new WeakSet<Client>();

/** Each link adds a listener that msw never removes, and Node warns at the eleventh, so tests share them. */
const links = new Map<string, WebSocketLink>();

/** A socket has no backpressure, so an endless mock would starve the event loop if it never stepped aside. */
const messagesPerTurn = 256;

/** An msw handler that serves one method over the `grpc-websockets` protocol. */
export function mockSocket(url: string, handler: UniversalHandler): WebSocketHandler {
  const link = links.get(url) ?? ws.link(url.replace(/^http/, "ws"));
  links.set(url, link);
  return link.addEventListener("connection", ({ client }) => {
    if (answered.has(client)) return;
    answered.add(client);

    const call = new AbortController();
    const fail = (reason: unknown): void => client.close(1011, `${reason}`.slice(0, 100));
    const read = createSocketRequestReader((header) => {
      const body = createQueue<Uint8Array>(call.signal);
      respond(client, handler, header, body, call.signal).catch(fail);
      return { write: body.push, end: body.end };
    });
    client.addEventListener("close", () => call.abort(new ConnectError("The caller has gone.", Code.Canceled)));
    client.addEventListener("message", ({ data }) => {
      try {
        read(toBytes(data));
      } catch (reason) {
        fail(reason);
      }
    });
  });
}

async function respond(
  client: Client,
  handler: UniversalHandler,
  header: Headers,
  body: AsyncIterable<Uint8Array>,
  signal: AbortSignal,
): Promise<void> {
  header.set("content-type", `application/grpc-web+${parseContentType(header.get("content-type"))?.codec ?? "proto"}`);
  const url = client.url.href.replace(/^ws/, "http");
  const response = await handler({ httpVersion: "2", method: "POST", url, header, body, signal });
  // A real socket delivers an ArrayBuffer, and msw passes on whatever it is given.
  const send = (bytes: Uint8Array): void => client.send(bytes.slice().buffer);
  if (!signal.aborted) send(encodeFieldsFrame(response.header ?? []));
  let sent = 0;
  for await (const chunk of response.body ?? []) {
    if (signal.aborted) return;
    send(chunk);
    if (++sent % messagesPerTurn === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  client.close(1000);
}

/** Not by `instanceof`, which fails across jsdom's realms. */
function toBytes(data: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return typeof data === "object" && data && "byteLength" in data ? new Uint8Array(data as ArrayBuffer) : undefined;
}
