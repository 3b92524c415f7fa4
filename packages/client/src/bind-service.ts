import type { CallOptions } from "@connectrpc/connect";
import { callForMany, callForOne, type Rpc } from "./call/call.ts";
import type { MethodSpec } from "./call/method-spec.ts";
import { type Channel, settingsOf } from "./channel.ts";

/** A client's method. Generated declarations give it its real type. */
export interface BoundMethod {
  (input: unknown, options?: CallOptions): Promise<unknown> | AsyncIterable<unknown>;
  /** For `protolane/query`. It is a function, so that a client that is logged does not show its channel's headers. */
  rpc(): Rpc;
}

/** Generated code leaves out what is usual: the kind of a unary method, and a name that only starts with a capital. */
type GeneratedMethod = Partial<MethodSpec> & Pick<MethodSpec, "encode" | "decode">;

/** Makes a client that behaves as Connect's does, from what generated code knows about a service. */
export function bindService<LocalName extends string>(
  channel: Channel,
  typeName: string,
  methods: Record<LocalName, GeneratedMethod>,
): Record<LocalName, BoundMethod> {
  const settings = settingsOf(channel);
  const parent = { typeName, name: typeName.split(".").pop() as string };

  function bind([localName, generated]: [string, GeneratedMethod]): [string, BoundMethod] {
    const spec: MethodSpec = {
      name: localName[0].toUpperCase() + localName.slice(1),
      methodKind: "unary",
      ...generated,
    };
    const { name, methodKind, idempotency = 0 } = spec;
    const method = { name, localName, methodKind, idempotency, parent };
    const rpc = { channel: settings, method, spec, url: `${settings.baseUrl}/${typeName}/${name}${settings.query}` };
    const call = methodKind === "unary" || methodKind === "client_streaming" ? callForOne : callForMany;
    const bound: BoundMethod = (input, options) => call(rpc, input, { ...options });
    bound.rpc = () => rpc;
    return [localName, bound];
  }

  return Object.fromEntries(Object.entries<GeneratedMethod>(methods).map(bind)) as Record<LocalName, BoundMethod>;
}
