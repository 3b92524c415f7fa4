import type { DescField, DescMessage, DescMethod } from "@bufbuild/protobuf";
import { concatBytes } from "../shared/bytes.ts";
import { valuesOf } from "../shared/wire-fields.ts";

/** One binding of a method's `google.api.http` option. Fields go by their names in the .proto file. */
export interface HttpRule {
  verb: string;
  path: string;
  /** The request's field that is the body, or `*` for all that the path does not have. */
  body?: string;
  responseBody?: string;
}

const HTTP_OPTION = 72_295_728;
/** The fields 2 to 6 of google.api.HttpRule. */
const verbs = ["GET", "PUT", "POST", "DELETE", "PATCH"];

/** A method's bindings, the main one first. It reads the option's bytes, and so needs no descriptor of that. */
export function httpRulesOf({ proto }: DescMethod): HttpRule[] {
  const parts = proto.options?.$unknown?.filter(({ no }) => no === HTTP_OPTION) ?? [];
  // An unknown field's data has its length before it. With a tag in front, it is a message of one field.
  const main = concatBytes(parts.flatMap(({ data }) => valuesOf(concatBytes([Uint8Array.of(10), data]), 1)));
  return [main, ...valuesOf(main, 11)].flatMap(ruleIn);
}

function ruleIn(rule: Uint8Array): HttpRule[] {
  const text = (message: Uint8Array, field: number): string =>
    new TextDecoder().decode(valuesOf(message, field).at(-1));
  const custom = concatBytes(valuesOf(rule, 8));
  const patterns = [...verbs.map((verb, index) => [verb, text(rule, index + 2)]), [text(custom, 1), text(custom, 2)]];
  const [verb, path] = patterns.find(([, template]) => template) ?? [];
  return path ? [{ verb, path, body: text(rule, 7) || undefined, responseBody: text(rule, 12) || undefined }] : [];
}

/** The fields on the way to `book.name`, or nothing if the message has no such field. */
export function fieldAt(message: DescMessage, path: string): DescField[] | undefined {
  const fields: DescField[] = [];
  let parent: DescMessage | undefined = message;
  for (const name of path.split(".")) {
    const all: DescField[] = parent?.fields ?? [];
    const field = all.find((each) => each.name === name) ?? all.find((each) => each.jsonName === name);
    if (!field) return undefined;
    fields.push(field);
    parent = field.fieldKind === "message" ? field.message : undefined;
  }
  return fields;
}
