import type { BoundMethod } from "../bind-service.ts";
import type { Rpc } from "../call/call.ts";
import type { MethodSpec } from "../call/method-spec.ts";
import type { CallSettings } from "./types.ts";

type Kind = MethodSpec["methodKind"];

const advice: Record<Kind, string> = {
  unary: "is unary; use queryOptions, infiniteOptions or mutationOptions",
  server_streaming: "is a server stream; use streamOptions or liveOptions",
  client_streaming: "takes a stream of requests; use mutationOptions",
  bidi_streaming: "is bidirectional; call it directly",
};

/** The call that a client's method makes. `caller` is the function that was given it, and takes only `kinds`. */
export function rpcOf(caller: string, method: unknown, kinds?: Kind[]): Rpc {
  const rpc = (method as Partial<BoundMethod> | undefined)?.rpc?.();
  if (!rpc) {
    throw new TypeError(
      `${caller} needs a method of a client from create<Service>Client, such as guide.getFeature; a function around one, or a method from Connect's createClient, has no name to make a key from`,
    );
  }
  const { name, methodKind } = rpc.spec;
  if (kinds && !kinds.includes(methodKind))
    throw new TypeError(`${caller} cannot take ${name}, which ${advice[methodKind]}`);
  return rpc;
}

/** Parts a call's options from TanStack's. */
export function split<Settings extends CallSettings>(
  settings: Settings,
): [call: CallSettings, others: Omit<Settings, keyof CallSettings>] {
  const { headers, timeoutMs, contextValues, onHeader, onTrailer, ...others } = settings;
  return [{ headers, timeoutMs, contextValues, onHeader, onTrailer }, others];
}
