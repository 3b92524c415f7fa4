import { type Message, toBinary } from "@bufbuild/protobuf";
import {
  anyTypes,
  bindJsonService,
  bindService,
  type Channel,
  type ChannelProtocol,
  connect,
  createChannel,
  describedSpec,
  type JsonMethod,
  rest,
  settingsOf,
  webSocket,
} from "../../../client/src/index.ts";
import { createQueue } from "../../../protocol/src/index.ts";
import { type Fields, splitMethodUrl } from "../calls/call.ts";
import type { Method } from "../messages/catalog.ts";
import { streamsRequests } from "../messages/template.ts";
import type { Sink } from "../tap/call-log.ts";
import { tapChannel } from "../tap/channel.ts";
import { borrowWire } from "./borrow.ts";
import type { Transport } from "./transport.ts";

export interface Request extends Transport {
  method: Method;
  messages: Message[];
  baseUrl: string;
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
  const { baseUrl } = splitMethodUrl(`${request.baseUrl.replace(/\/+$/, "")}/${method.name}`);
  const requests = createQueue<Message>();
  const controller = new AbortController();
  const isOpenEnded = streamsRequests(method.desc) && kind === "websocket";

  async function run(): Promise<void> {
    const protocol = protocolOf(request);
    const types = anyTypes(method.service.registry());
    const channel = createChannel({ baseUrl, protocol, types, format: kind === "text" ? "text" : "binary" });
    const settings = settingsOf(channel);
    const borrowed = await borrowWire({ baseUrl, wire: kind, protocol: settings.protocol.name ?? "grpc-web" });
    if (kind === "websocket") settings.duplex = { wire: borrowed?.wire ?? webSocket().wire, serverStreams: true };
    // A unary call would pass the socket by.
    settings.fetchWire = settings.duplex?.wire ?? borrowed?.wire ?? settings.fetchWire;
    tapChannel(settings, borrowed ? `inspector, through the app's ${borrowed.source}` : "inspector", sink);

    const call = bindMethod(channel, request);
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

function protocolOf({ protocol, restMetadata }: Transport): ChannelProtocol | undefined {
  if (protocol === "rest") return rest({ metadata: restMetadata === "both" ? undefined : restMetadata });
  return protocol === "grpc-web" ? undefined : connect({ get: protocol === "connect-get" });
}

/** The responses are not decoded, so that one which does not fit the schema is shown and ends nothing. */
function bindMethod(channel: Channel, { method, encoding }: Request): ReturnType<typeof bindService>[string] {
  const { name, methodKind, idempotency, parent, input } = method.desc;
  const common = { name, methodKind, idempotency };
  if (encoding === "json") {
    const { request, http } = describedSpec(method.desc, undefined) as unknown as JsonMethod;
    return bindJsonService(channel, parent.typeName, { call: { ...common, request, http, response: () => true } }).call;
  }
  const encode = (message: Message): Uint8Array => toBinary(input, message);
  return bindService(channel, parent.typeName, { call: { ...common, encode, decode: () => true } }).call;
}
