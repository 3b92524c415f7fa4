// Vue's `useInfiniteQuery` maps over the whole type of a key, with the data that it is tagged with. TypeScript maps an
// array type at once, so it never gets to the end of `JsonValue[]`, which every google.protobuf.Struct has.
import type { JsonObject, Message } from "@bufbuild/protobuf";

/** `T` itself, or if it holds a Struct, an equivalent type that TypeScript can map over. */
export type Unwrappable<T> = true extends HasStruct<T> ? WithLazyJson<T> : T;

type IsStruct<T> = JsonObject extends T ? (string extends keyof T ? true : false) : false;

/** Looks at all the types of one depth together, so that a large or cyclic schema costs little. */
type HasStruct<T, Depth extends unknown[] = []> = Depth["length"] extends 16
  ? false
  : (T extends unknown ? IsStruct<T> : never) | HasStruct<PartsOf<T>, [...Depth, 0]>;

type PartsOf<T> = T extends Uint8Array
  ? never
  : T extends (infer Item)[]
    ? Item
    : T extends object
      ? Extract<T[Exclude<keyof T, keyof Message>], object>
      : never;

type WithLazyJson<T> = T extends Uint8Array
  ? T
  : IsStruct<T> extends true
    ? LazyObject
    : { [Name in keyof T]: WithLazyJson<T[Name]> };

type LazyObject = { [key: string]: LazyValue };
type LazyValue = string | number | boolean | null | LazyObject | LazyList;
interface LazyList extends Array<LazyValue> {}
