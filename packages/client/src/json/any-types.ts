import { createRegistry, type DescFile, type DescMessage, type Registry } from "@bufbuild/protobuf";
import { type JsonTypes, registryReader, registryWriter } from "../../../codec/src/index.ts";
import { jsonNamesFirstIn } from "../../../protocol/src/index.ts";

declare const opaque: unique symbol;

/** The types that a channel's JSON calls may find in a `google.protobuf.Any`. */
export interface AnyTypes {
  readonly [opaque]: true;
}

/**
 * Names the types that an `Any` may hold. JSON spells out its fields, so these take descriptors, and bring them into the
 * bundle. Binary calls need none of this.
 *
 * ```ts
 * createChannel({ baseUrl: "/", types: anyTypes(BookSchema, file_library) });
 * ```
 */
export function anyTypes(...types: (DescMessage | DescFile | Registry)[]): AnyTypes {
  if (!types.every((type) => /^(?:message|file|registry)$/.test(type?.kind))) {
    throw new TypeError("anyTypes takes schemas such as BookSchema, files' descriptors, and registries");
  }
  const all: JsonTypes = {
    registry: jsonNamesFirstIn(createRegistry(...types)),
    reader: { ...registryReader, any: advising(registryReader.any) },
    writer: { ...registryWriter, any: advising(registryWriter.any) },
  };
  return all as unknown as AnyTypes;
}

/** protobuf-es's error for a missing type speaks of a registry, which a channel's user has not seen. */
function advising<Args extends unknown[], Result>(convert: (...args: Args) => Result): typeof convert {
  return (...args) => {
    try {
      return convert(...args);
    } catch (error) {
      const { message } = error as Error;
      throw message.includes("type registry") ? new Error(`${message}; pass its schema to anyTypes`) : error;
    }
  };
}
