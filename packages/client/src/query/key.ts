import type { Message } from "@bufbuild/protobuf";
import type { Rpc } from "../call/call.ts";
import { rpcOf } from "./method.ts";
import { type FixedRequest, fixRequest } from "./request.ts";
import type { Init, Key, KeyFor, StreamMethod, UnaryMethod } from "./types.ts";

type AnyMethod = (request: never) => Promise<Message> | AsyncIterable<Message>;

/**
 * The key of all the queries of a client's service, of a method, or of one request to it, whatever their kind.
 *
 * ```ts
 * await queryClient.invalidateQueries({ queryKey: keyOf(library.getBook, { name }) });
 * ```
 */
export function keyOf<In extends Init, Out extends Message>(
  method: UnaryMethod<In, Out>,
  request: NoInfer<In>,
): KeyFor<Out>;
export function keyOf<In extends Init>(method: StreamMethod<In, Message>, request: NoInfer<In>): Key;
export function keyOf(clientOrMethod: AnyMethod | Record<string, AnyMethod>): Key;
export function keyOf(target: unknown, request?: unknown): Key {
  if (request !== undefined) {
    const rpc = rpcOf("keyOf with a request", target, ["unary", "server_streaming"]);
    return prepare(rpc, request).key;
  }
  if (typeof target === "function") return methodKey(rpcOf("keyOf", target));

  const keys = Object.values(target ?? {}).map((method) => serviceKey(rpcOf("keyOf", method)));
  if (new Set(keys.map(String)).size !== 1) {
    throw new TypeError("keyOf needs one client from create<Service>Client, or one of its methods");
  }
  return keys[0];
}

/** A request with its key. It is one string there, since TanStack takes a part of an object or of a list for a match. */
export function prepare(rpc: Rpc, request: unknown): { key: Key; fixed?: FixedRequest } {
  // TanStack's `skipToken` is the only symbol that the types allow.
  const fixed = typeof request === "symbol" ? undefined : fixRequest(rpc.spec, request);
  return { key: [...methodKey(rpc), fixed?.text ?? null], fixed };
}

export function methodKey(rpc: Rpc): Key {
  return [...serviceKey(rpc), rpc.method.name];
}

function serviceKey({ channel: { name, baseUrl, query }, method }: Rpc): Key {
  return ["protolane", name ?? (baseUrl || "/") + (query && `?${digest(query)}`), method.parent.typeName];
}

/** FNV-1a. A URL's query may choose the server, but it may also hold a secret, and keys are written into pages. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(36);
}
