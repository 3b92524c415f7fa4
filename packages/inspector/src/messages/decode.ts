import type { JsonObject, JsonValue, Registry } from "@bufbuild/protobuf";
import { base64Decode } from "@bufbuild/protobuf/wire";
import { jsonIn, METADATA_PREFIX, statusError } from "../../../protocol/src/index.ts";
import type { Call, CapturedMessage, Direction, Encoding, Fields } from "../calls/call.ts";
import type { Method } from "./catalog.ts";
import { anyToJson, BYTES_KEY, bytesToJson } from "./to-json.ts";

/** A message as JSON, or why that is not what it is. One that does not decode has its bytes as `json`. */
export interface Decoded {
  json?: JsonValue;
  problem?: string;
}

export function decode({ data, direction }: CapturedMessage, encoding: Encoding, method: Method | undefined): Decoded {
  if (data === undefined) return { problem: "Only its size was kept: it is over 4 MiB, or part of a bulk transfer." };
  const json = { [BYTES_KEY]: data };
  if (encoding === "json") {
    const parsed = jsonIn(base64Decode(data)) as JsonValue | undefined;
    return parsed === undefined ? { json, problem: "It is not JSON." } : { json: parsed };
  }
  if (!method) return { json, problem: "No .proto file of this project defines the method." };
  const desc = direction === "sent" ? method.desc.input : method.desc.output;
  try {
    return { json: bytesToJson(desc, base64Decode(data), method.service.registry()) };
  } catch (error) {
    return { json, problem: `It does not decode as ${desc.name} (${(error as Error).message}).` };
  }
}

/** The messages of one direction that can be read, and whether they are all that there were. */
export function decodeAll(call: Call, direction: Direction, method: Method): { list: JsonValue[]; isWhole: boolean } {
  const list = call.messages
    .filter((message) => message.direction === direction)
    .map((message) => decode(message, call.encoding, method))
    .flatMap(({ json = null, problem }) => (problem ? [] : [json]));
  return { list, isWhole: list.length === call[direction].count };
}

/** The details of a call's error, each as an `Any`. */
export function errorDetails({ outcome, trailer, responseHeader }: Call, registry: Registry): JsonValue[] {
  if (outcome?.details) {
    return outcome.details.map((detail) =>
      "json" in detail
        ? { "@type": typeUrlOf(detail), ...(detail.json as JsonObject) }
        : anyToJson(typeUrlOf(detail), base64Decode(detail.data), registry),
    );
  }
  const fields = [trailer, responseHeader].find((each) => each?.some(([name]) => name === "grpc-status"));
  const details = statusError(new Headers(fields))?.details ?? [];
  return details.flatMap((detail) => ("type" in detail ? [anyToJson(typeUrlOf(detail), detail.value, registry)] : []));
}

const typeUrlOf = ({ type }: { type: string }): string => `type.googleapis.com/${type}`;

/** What HTTP and the protocols set by themselves. */
const protocolField =
  /^(?:grpc-.*|connect-(?:protocol-version|timeout-ms|(?:accept|content)-encoding)|access-control-.*|content-(?:type|length|encoding)|x-grpc-web|x-user-agent|x-accel-buffering|accept|accept-encoding|cache-control|connection|date|keep-alive|server|te|trailer|transfer-encoding|vary)$/;

/** The metadata that the app or the service set, without the prefix that REST may give it. */
export function customMetadata(fields: Fields = []): Fields {
  const names = new Set(fields.map(([name]) => name));
  const unprefixed = fields.flatMap(([name, value]): Fields => {
    if (!name.startsWith(METADATA_PREFIX)) return [[name, value]];
    const plain = name.slice(METADATA_PREFIX.length);
    return names.has(plain) ? [] : [[plain, value]];
  });
  return unprefixed.filter(([name]) => !protocolField.test(name));
}
