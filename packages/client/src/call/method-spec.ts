import type { DescMethod } from "@bufbuild/protobuf";

/** What generated code tells the channel about one method. */
export interface MethodSpec<Input = unknown, Output = unknown> {
  /** The name in the .proto file, such as `GetFeature`. */
  name: string;
  methodKind: DescMethod["methodKind"];
  /** The method's `idempotency_level`. Left out when it is unknown. */
  idempotency?: DescMethod["idempotency"];
  /** Left out when the messages are binary. */
  codec?: "json";
  encode(init: Input): Uint8Array;
  /** With `owned`, the caller gives the bytes away, so the message may keep a view of them. */
  decode(bytes: Uint8Array, owned?: boolean): Output;
}
