// A message's fields as text in a URL. Its JSON does not tell bytes from a string, or a map from a message, so the encoder
// tags those.
import type { JsonValue } from "@bufbuild/protobuf";
import type { JsonTag } from "../../../../codec/src/index.ts";

export class Tagged {
  readonly kind: JsonTag;
  readonly json: JsonValue;

  constructor(kind: JsonTag, json: JsonValue) {
    this.kind = kind;
    this.json = json;
  }

  toJSON(): JsonValue {
    return this.json;
  }
}

export function tag(kind: JsonTag, json: JsonValue): JsonValue {
  return new Tagged(kind, json) as never;
}

/** Whether this JSON is an object of a message's fields. */
export function isMessage(json: unknown): json is Record<string, unknown> {
  return typeof json === "object" && json !== null && !Array.isArray(json) && !(json instanceof Tagged);
}

/** A request's fields. A well-known type has a JSON form of its own, but a URL names its fields like any other's. */
export function urlFields(json: unknown, init: unknown): Record<string, unknown> {
  if (isMessage(json)) return json;
  const kind = json instanceof Tagged && json.kind;
  if (kind === "json") throw new Error('a URL cannot carry this type; give its HTTP rule body: "*" and no variables');
  const { value, paths = [], seconds = 0, nanos = 0 } = Object(init);
  if (kind === "mask") return { paths };
  // A Timestamp ends in Z and a Duration in s. Only a wrapper that has a value can too.
  return value === undefined && /[Zs]$/.test(`${json}`) ? { seconds: `${seconds}`, nanos } : { value: json };
}

/** The text of a single value, or nothing for a message, a list or a map. */
export function textOf(value: unknown): string | undefined {
  if (value === null) return "NULL_VALUE";
  // `${-0}` would lose the sign.
  if (Object.is(value, -0)) return "-0";
  if (!(value instanceof Tagged)) return typeof value === "object" ? undefined : `${value}`;
  const { kind, json } = value;
  if (kind === "bytes") return `${json}`.replace(/\+/g, "-").replace(/\//g, "_");
  // grpc-gateway passes a mask on as it comes.
  if (kind === "mask") return `${json}`.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return kind === "json" ? JSON.stringify(json) : undefined;
}

/** Escapes all but the unreserved characters, as http.proto asks. */
export function escapeValue(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** The query parameters for the fields of a message. */
export function parametersOf(message: object, prefix = ""): string[] {
  return Object.entries(message).flatMap(([key, value]) => {
    const name = prefix + key;
    const parameter = (item: unknown, itemName = name): string => {
      const text = textOf(item);
      if (text === undefined)
        throw new Error(`a query cannot carry the messages in ${name}; give its HTTP rule a body`);
      return `${escapeValue(itemName)}=${escapeValue(text)}`;
    };
    if (Array.isArray(value)) return value.map((item) => parameter(item));
    if (value instanceof Tagged && value.kind === "map") {
      return Object.entries(value.json as object).map(([mapKey, item]) => parameter(item, `${name}[${mapKey}]`));
    }
    return textOf(value) === undefined ? parametersOf(value, `${name}.`) : [parameter(value)];
  });
}
