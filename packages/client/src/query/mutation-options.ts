import type { Message } from "@bufbuild/protobuf";
import type { CallOptions, ConnectError } from "@connectrpc/connect";
import type { MutationFunctionContext, MutationObserverOptions } from "@tanstack/query-core";
import { methodKey } from "./key.ts";
import { rpcOf, split } from "./method.ts";
import { attempt, retryWith } from "./retry.ts";
import type { CallSettings, Failing, Init, Key } from "./types.ts";

type TanStackSettings<In, Out, Undo> = Omit<MutationObserverOptions<Out, ConnectError, In, Undo>, "mutationFn">;

interface MutationOptions<In, Out> {
  mutationKey: Key;
  mutationFn: (request: In) => Promise<Out>;
  retry: Failing["retry"];
}

/**
 * The options of a mutation for a unary or a client-streaming call. `settings` takes both the call's options and
 * TanStack's.
 *
 * ```ts
 * const { mutate } = useMutation(mutationOptions(library.deleteBook));
 * mutate({ name });
 * ```
 */
export function mutationOptions<In extends Init | AsyncIterable<Init>, Out extends Message>(
  method: (request: In, options: CallOptions) => Promise<Out>,
): MutationOptions<In, Out> & Failing;
export function mutationOptions<In extends Init | AsyncIterable<Init>, Out extends Message, Undo = unknown>(
  method: (request: In, options: CallOptions) => Promise<Out>,
  settings: CallSettings & TanStackSettings<NoInfer<In>, NoInfer<Out>, Undo>,
): MutationOptions<In, Out> & TanStackSettings<In, Out, Undo>;
export function mutationOptions(
  method: (request: unknown, options: CallOptions) => Promise<Message>,
  settings: CallSettings & TanStackSettings<unknown, Message, unknown> = {},
): object {
  const rpc = rpcOf("mutationOptions", method, ["unary", "client_streaming"]);
  const [call, others] = split(settings);
  return {
    mutationKey: methodKey(rpc),
    ...others,
    mutationFn: (request: unknown, context?: MutationFunctionContext) =>
      attempt(
        () => method(request, call),
        () => context?.client.defaultMutationOptions<typeof others>({ mutationKey: context.mutationKey }).retry ?? 0,
      ),
    // A second attempt would send only what the first has left of a stream.
    retry: retryWith(rpc.spec.methodKind === "unary" && others.retry),
  };
}
