import type { DescMessage, MessageInitShape, MessageShape } from "@bufbuild/protobuf";

/** Turns one message type into protobuf's binary format and back, with no descriptor. */
export interface Codec<Schema extends DescMessage> {
  /** Takes a message, or any part of one. Throws if a field has the wrong type or is out of range. */
  encode(init: MessageInitShape<Schema>): Uint8Array<ArrayBuffer>;
  /** Throws if the bytes are malformed. The message shares no memory with them. */
  decode(bytes: Uint8Array): MessageShape<Schema>;
}
