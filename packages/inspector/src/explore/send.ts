import { type Message, toBinary } from "@bufbuild/protobuf";
import { bindService, createChannel, settingsOf, webSocket } from "../../../client/src/index.ts";
import { createQueue } from "../../../protocol/src/index.ts";
import { type Fields, splitMethodUrl, type WireKind } from "../calls/call.ts";
import type { Method } from "../messages/catalog.ts";
import { streamsRequests } from "../messages/template.ts";
import type { Sink } from "../tap/recorder.ts";
import { tapWire } from "../tap/wire.ts";
import { borrowWire } from "./borrow.ts";

export interface Request {
  method: Method;
  messages: Message[];
  baseUrl: string;
  wire: WireKind;
  metadata: Fields;
  timeoutMs?: number;
}

/** A call that the page has begun. */
export interface Sending {
  /** Whether more messages can follow the first ones, until `end`. */
  isOpenEnded: boolean;
  send(messages: Message[]): void;
  end(): void;
  cancel(): void;
  /** Settles when the call is over. It rejects with the call's error. */
  done: Promise<void>;
}

/** Makes a call, through the app's channel if an open page has one like it. `sink` gets it as it would captured traffic. */
export function startSending(request: Request, sink: Sink): Sending {
  const { method, wire: kind, metadata, timeoutMs } = request;
  const { name, methodKind, parent, input } = method.desc;
  const { baseUrl } = splitMethodUrl(`${request.baseUrl.replace(/\/+$/, "")}/${method.name}`);
  const requests = createQueue<Message>();
  const controller = new AbortController();
  const isOpenEnded = streamsRequests(method.desc) && kind === "websocket";

  async function run(): Promise<void> {
    const channel = createChannel({ baseUrl, format: kind === "text" ? "text" : "binary" });
    const settings = settingsOf(channel);
    const borrowed = await borrowWire({ baseUrl, wire: kind });
    const source = borrowed ? `inspector, through the app's ${borrowed.source}` : "inspector";
    const own = kind === "websocket" ? webSocket().wire : settings.fetchWire;
    const wire = tapWire(borrowed?.wire ?? own, { wire: kind, source }, sink);
    Object.assign(settings, { fetchWire: wire, duplex: kind === "websocket" ? { wire } : undefined });

    // The responses stay bytes, so that one which does not fit the schema is shown and ends nothing.
    const spec = { name, methodKind, encode: (message: Message) => toBinary(input, message), decode: () => true };
    const { call } = bindService(channel, parent.typeName, { call: spec });
    const options = { headers: metadata, timeoutMs, signal: controller.signal };
    const result = call(streamsRequests(method.desc) ? requests : request.messages[0], options);
    if (result instanceof Promise) await result;
    else for await (const _ of result);
  }

  function send(messages: Message[]): void {
    for (const message of messages) requests.push(message);
  }

  send(request.messages);
  if (!isOpenEnded) requests.end();
  return { isOpenEnded, send, end: requests.end, cancel: () => controller.abort("you cancelled it"), done: run() };
}
