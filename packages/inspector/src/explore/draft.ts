import type { Call, Fields } from "../calls/call.ts";
import type { Method } from "../messages/catalog.ts";
import { customMetadata, decodeAll } from "../messages/decode.ts";
import { streamsRequests } from "../messages/template.ts";
import { timeoutOf } from "../snippets/call-code.ts";
import { relativeTo } from "../snippets/channel-code.ts";
import { fitTransport, plainTransport, type Transport, transportOf } from "./transport.ts";

/** What has been changed of a request. The rest follows the .proto file and the app's traffic. */
export interface Draft extends Partial<Transport> {
  /** JSON, as it was typed. */
  body?: string;
  metadata?: Fields;
  /** Milliseconds, as they were typed. */
  deadline?: string;
  baseUrl?: string;
}

/** The request of a captured call, and whether all of its messages were kept. */
export function draftOf(call: Call, method: Method, origin: string): { draft: Draft; isWhole: boolean } {
  const { list, isWhole } = decodeAll(call, "sent", method);
  const json = streamsRequests(method.desc) ? list : list[0];
  const draft = {
    body: json === undefined ? undefined : JSON.stringify(json, null, 2),
    metadata: customMetadata(call.requestHeader),
    deadline: `${timeoutOf(call) ?? ""}`,
    // A browser reaches a native server through the dev proxy.
    baseUrl: call.protocol === "grpc" ? "/" : relativeTo(origin, call.baseUrl),
    ...fitTransport(transportOf(call), method.desc),
  };
  return { draft, isWhole: isWhole && json !== undefined };
}

/** How a draft travels: as it says, and for the rest as the app's `model` call did. */
export function draftTransport(draft: Draft, method: Method, model: Call | undefined): Transport {
  // A request that names only its wire was saved when gRPC-Web in binary was all there was.
  const usual = model && !draft.wire ? transportOf(model) : plainTransport;
  const usualWire = usual.wire === "websocket" && model?.method !== method.name ? "binary" : usual.wire;
  const { protocol = usual.protocol, encoding = usual.encoding, restMetadata = usual.restMetadata } = draft;
  return fitTransport({ protocol, encoding, wire: draft.wire ?? usualWire, restMetadata }, method.desc);
}

/** What is wrong with one line of metadata, if anything. */
export function metadataMistake([name, value]: Fields[number]): string | undefined {
  if (!name && !value) return undefined;
  if (!/^[\w.-]+$/.test(name)) return "A name is made of letters, digits, dashes, dots and underscores.";
  if (/^(?:cookie|host|origin|referer|sec-.*|proxy-.*)$/i.test(name)) return `A browser lets no page set ${name}.`;
  if (!/^[ -~]*$/.test(value))
    return "A value is printable ASCII. Send other text in base64, under a name that ends in -bin.";
  if (/-bin$/i.test(name) && !/^[A-Za-z\d+/=, ]*$/.test(value)) return "The value of a -bin name is base64.";
  return undefined;
}

export function deadlineMistake(deadline: string): string | undefined {
  return !deadline.trim() || Number(deadline) > 0 ? undefined : "The deadline is a number of milliseconds above 0.";
}

export function baseUrlMistake(baseUrl: string): string | undefined {
  const isValid = /^(?:\/|https?:\/\/)[^?#@\s]*$/.test(baseUrl) && URL.canParse(baseUrl, "http://localhost");
  return isValid ? undefined : "The base URL looks like / or http://localhost:8080, with no query or password.";
}
