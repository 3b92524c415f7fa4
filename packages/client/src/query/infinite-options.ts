import type { Message } from "@bufbuild/protobuf";
import { Code, ConnectError } from "@connectrpc/connect";
import type { DataTag, InfiniteData, InfiniteQueryObserverOptions, SkipToken } from "@tanstack/query-core";
import { assemble, type Settings } from "./assemble.ts";
import { type Fields, withFields } from "./fields.ts";
import { rpcOf } from "./method.ts";
import { fixRequest } from "./request.ts";
import type { CallSettings, Failing, Given, Init, Key, PassedOn, UnaryMethod } from "./types.ts";
import type { Unwrappable } from "./unwrappable.ts";

type Token = string | number | bigint | Uint8Array;

/** The fields of `T`, and of the messages in it, that hold a `Value`. */
type PathTo<Value, T, Depth extends unknown[] = []> = {
  [Name in Exclude<keyof T & string, `$${string}`>]-?: NonNullable<T[Name]> extends Value
    ? Name
    : Depth["length"] extends 2
      ? never
      : Extract<T[Name], Message> extends infer Inner extends Message
        ? Inner extends unknown
          ? `${Name}.${PathTo<Value, Inner, [...Depth, 0]>}`
          : never
        : never;
}[Exclude<keyof T & string, `$${string}`>];

/** A field that has AIP-158's name need not be named. */
type Naming<Option extends string, Path, Usual> = Usual extends Path
  ? { [_ in Option]?: Path }
  : { [_ in Option]: Path };

/** The request's `tokenField` and the response's `nextTokenField`, which must be of one type. */
type TokenFields<In, Out, Value = Token> = Value extends unknown
  ? Naming<"tokenField", PathTo<Value, Extract<In, Message>>, "pageToken"> &
      Naming<"nextTokenField", PathTo<Value, Out>, "nextPageToken">
  : never;

/** The first page has `null`, and is fetched with the request as it is. */
type PageParam = Token | null;

type InfiniteSettings<Out> = CallSettings &
  Partial<Omit<InfiniteQueryObserverOptions<Out, ConnectError, unknown, Key, PageParam>, "queryKey" | "queryFn">>;

/** The settings may be left out only for a method that follows AIP-158. */
type SettingsArgument<In, Out, Written> =
  Record<never, never> extends TokenFields<In, Out>
    ? [settings?: Given<Written, InfiniteSettings<Out> & TokenFields<In, Out>>]
    : [settings: Given<Written, InfiniteSettings<Out> & TokenFields<In, Out>>];

interface InfiniteOptions<Out, Skip = never> extends Failing {
  /** It is not tagged with the error, which has JSON in its details, and so is not {@link Unwrappable}. */
  queryKey: DataTag<Key, InfiniteData<Unwrappable<Out>, PageParam>>;
  queryFn: ((context: { signal: AbortSignal; pageParam: PageParam }) => Promise<Out>) | Skip;
  initialPageParam: PageParam;
  getNextPageParam: (lastPage: Out) => PageParam;
}

/**
 * The options of an infinite query for a list that comes in pages. As in AIP-158, the response's `nextPageToken` is the
 * next request's `pageToken`, and only an empty one ends the list. `tokenField` and `nextTokenField` name other fields.
 *
 * ```ts
 * const { data, fetchNextPage } = useInfiniteQuery(infiniteOptions(library.listBooks, { pageSize: 20 }));
 * ```
 */
export function infiniteOptions<In extends Init, Out extends Message, Written = unknown>(
  method: UnaryMethod<In, Out>,
  request: NoInfer<In>,
  ...settings: SettingsArgument<In, Out, Written>
): InfiniteOptions<Out> & PassedOn<Written, "tokenField" | "nextTokenField">;
export function infiniteOptions<In extends Init, Out extends Message, Written = unknown>(
  method: UnaryMethod<In, Out>,
  request: NoInfer<In> | SkipToken,
  ...settings: SettingsArgument<In, Out, Written>
): InfiniteOptions<Out, SkipToken> & PassedOn<Written, "tokenField" | "nextTokenField">;
export function infiniteOptions(
  method: UnaryMethod<Init, Message>,
  request: unknown,
  {
    tokenField = "pageToken",
    nextTokenField = "nextPageToken",
    ...settings
  }: Settings & { tokenField?: string; nextTokenField?: string } = {},
): object {
  const rpc = rpcOf("infiniteOptions", method, ["unary"]);

  function withToken(first: object, token: unknown): object {
    const [next, blank] = [token, undefined].map((value) => withValueAt(first, tokenField.split("."), value));
    // An encoder passes over a property that is no field, and every page would then be the first.
    if (fixRequest(rpc.spec, next).text === fixRequest(rpc.spec, blank).text) {
      const message = `the request of ${rpc.spec.name} has no field ${tokenField}; name its token in the option tokenField`;
      throw new ConnectError(message, Code.Internal);
    }
    return next;
  }

  return assemble(rpc, request, settings, {
    suffix: ["infinite", tokenField, nextTokenField],
    fetch: (first, call, { signal, pageParam }) =>
      method(isEmpty(pageParam) ? first : withToken(first, pageParam), { ...call, signal }),
    defaults: {
      initialPageParam: null,
      getNextPageParam(page: unknown) {
        const token = nextTokenField.split(".").reduce((value, name) => (value as Fields | undefined)?.[name], page);
        return isEmpty(token) ? null : token;
      },
    },
  });
}

function isEmpty(token: unknown): boolean {
  return !token || (token as Uint8Array).length === 0;
}

function withValueAt(message: object, [name, ...rest]: string[], value: unknown): object {
  const inner = rest.length ? withValueAt((message as Fields)[name] ?? {}, rest, value) : value;
  return withFields(message, [...Object.entries(message), [name, inner]]);
}
