import { Code, ConnectError } from "@connectrpc/connect";
import { concatBytes, formatTimeout, METADATA_PREFIX } from "../../../../protocol/src/index.ts";
import type { MethodSpec } from "../../call/method-spec.ts";
import type { Attempt } from "../../call/protocol.ts";
import type { HttpBinding, JsonSpec } from "../../json/json-spec.ts";
import type { WireResponse } from "../../wires/wire.ts";
import { type Plan, planRequest } from "./plan.ts";

/** A response, and the request that it answers. */
export interface RestResponse extends WireResponse {
  binding: HttpBinding;
  url: string;
}

const lineBreak = /*@__PURE__*/ Uint8Array.of(10);

export async function send(attempt: Attempt, naming: "plain" | "prefixed" | undefined): Promise<RestResponse> {
  const { channel, header, deadline, signal, onEnd } = attempt;
  const spec = attempt.spec as MethodSpec & JsonSpec;
  const streamsRequests = spec.methodKind === "client_streaming";
  checkCallable(spec, attempt.url);

  let first: Plan | undefined;
  function encode(init: unknown): Uint8Array {
    const plan = planRequest(init, spec);
    first ??= plan;
    return streamsRequests && !plan.binding.rawRequest ? concatBytes([plan.body, lineBreak]) : plan.body;
  }
  const body: Uint8Array<ArrayBuffer>[] = [];
  for await (const piece of attempt.body((bytes) => bytes as Uint8Array<ArrayBuffer>, encode)) body.push(piece);
  const { binding, path, parameters, contentType } = first ?? planRequest({}, spec);

  // An interceptor may have sent the call elsewhere, so the base comes from its URL.
  const [, base, query] = /^([^?]*)\/[^/?]*\/[^/?]*(?:\?(.*))?$/s.exec(attempt.url) ?? [];
  const url = [base + path, [query, ...parameters].filter(Boolean).join("&")].filter(Boolean).join("?");
  if (naming !== "plain") addPrefixes(header, naming === "prefixed");
  if (contentType) header.set("content-type", contentType);

  function stampHeader(): Headers {
    const timeout = formatTimeout(deadline - performance.now());
    if (timeout) header.set("grpc-timeout", timeout);
    return header;
  }

  const method = binding.verb === "*" ? (binding.body ? "POST" : "GET") : binding.verb;
  const { readMaxBytes } = channel;
  const response = await channel.fetchWire({ url, method, header: stampHeader, body, signal, onEnd, readMaxBytes });
  return { ...response, binding, url };
}

function checkCallable({ name, methodKind, codec, http = [] }: MethodSpec & JsonSpec, url: string): void {
  const refuse = (why: string): never => {
    throw new ConnectError(`${name} ${why}`, Code.Unimplemented);
  };
  const service = /(\w+)\/\w+(?:\?|$)/.exec(url)?.[1];
  if (codec !== "json") refuse(`is on a binary client, and REST is JSON; use create${service}JsonClient`);
  if (methodKind === "bidi_streaming")
    refuse("is bidirectional; call it on a gRPC-Web channel with duplex: webSocket()");
  if (http.length === 0) refuse("has no google.api.http option; add one, or call it over another protocol");
  if (methodKind === "client_streaming" && (http[0].body !== "*" || http[0].path.includes("{"))) {
    refuse('streams its requests; give its HTTP rule body: "*" and no variables');
  }
  if (http.some(({ verb, body }) => body && /^(?:GET|HEAD)$/.test(verb)))
    refuse("has a GET or a HEAD with a body, which fetch cannot send");
}

function addPrefixes(header: Headers, replaces: boolean): void {
  for (const [name, value] of [...header]) {
    if (/^(?:authorization$|accept$|cookie$|grpc-)/.test(name)) continue;
    header.set(METADATA_PREFIX + name, value);
    if (replaces) header.delete(name);
  }
}
