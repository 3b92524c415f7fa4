// Over REST an error's details are JSON, and without its type a detail cannot become the bytes that `ConnectError` keeps.
// So each is read when its type is asked for. The optimizer knows this file by its name.
import type { DescMessage, JsonObject, Registry } from "@bufbuild/protobuf";
import type { ConnectError } from "@connectrpc/connect";
import { type FromJson, type JsonTypes, jsonDecoder } from "../../../../codec/src/index.ts";
import { DETAIL_BYTES, fromByteString } from "../../../../protocol/src/index.ts";
import { describedDecoder } from "../../json/described.ts";

/** A schema, or the compiled code that an optimized build passes in its place. */
type Wanted = DescMessage & { fromJson?: FromJson };

interface JsonDetail {
  type: string;
  value: Uint8Array;
  debug?: JsonObject;
}

export function addDetails(error: ConnectError, given: unknown[], types: JsonTypes | undefined): void {
  const details = given.flatMap(detailOf);
  const findInBytes = error.findDetails;

  function find(wanted: Wanted | Registry): unknown[] {
    return details.flatMap((detail) => {
      const { type, debug } = detail;
      if (!debug) return findInBytes.call({ details: [detail] }, wanted as never);
      const desc: Wanted | false | undefined =
        wanted.kind === "message" ? wanted.typeName === type && wanted : wanted.getMessage(type);
      if (!desc) return [];
      // A well-known type with a form of its own has that under "value".
      const json = /^google\.protobuf\./.test(type) && "value" in debug ? debug.value : debug;
      try {
        return [(desc.fromJson ? jsonDecoder(type, desc.fromJson) : describedDecoder(desc))(json, types)];
      } catch {
        // As in Connect, a detail that does not decode is left out.
        return [];
      }
    });
  }

  error.details = details;
  Object.defineProperty(error, "findDetails", { value: find, configurable: true, writable: true });
}

function detailOf(json: unknown): JsonDetail[] {
  try {
    const { "@type": typeUrl, [DETAIL_BYTES]: bytes, ...debug } = Object(json);
    const type = typeUrl.split("/").pop();
    return [
      bytes === undefined ? { type, value: new Uint8Array(), debug } : { type, value: fromByteString(atob(bytes)) },
    ];
  } catch {
    // A damaged detail is left out, so that it cannot hide the error.
    return [];
  }
}
