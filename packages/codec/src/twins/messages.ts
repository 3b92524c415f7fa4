// A twin has the parameters and the result of a function of protobuf-es. In a schema's place it takes compiled code.
import type { BinaryReadOptions, BinaryWriteOptions } from "@bufbuild/protobuf";
import type { Creator } from "../create.ts";
import type { Layout } from "../layout/layout.ts";
import { messageToBinary } from "../layout/to-binary.ts";
import { decoder } from "../read/messages.ts";
import type { ReadFields } from "../read/reader.ts";

export interface Writable {
  layout: Layout;
  lenient?: boolean;
}

export interface Readable {
  typeName: string;
  read: ReadFields;
}

export function createTwin(create: Creator, init?: unknown): unknown {
  return create(init, false, true);
}

/** For protobuf-es before 2.14. */
export function createZerosFirstTwin(create: Creator, init?: unknown): unknown {
  return create(init, true, true);
}

export function toBinaryTwin(type: Writable, message: unknown, options?: Partial<BinaryWriteOptions>): Uint8Array {
  return messageToBinary(type.layout, message, options, type.lenient);
}

export function fromBinaryTwin(type: Readable, bytes: Uint8Array, options?: Partial<BinaryReadOptions>): unknown {
  return decoder(type.typeName, (reader) => {
    reader.skipsUnknown = !{ readUnknownFields: true, ...options }.readUnknownFields;
    return type.read(reader);
  })(bytes);
}
