// A method's google.api.http option, as the data that rest() takes.
import type { DescField, DescMessage, DescMethod } from "@bufbuild/protobuf";
import { BinaryReader, WireType } from "@bufbuild/protobuf/wire";
import { bracketed, quote } from "./code.ts";

const httpOption = 72_295_728;
/** The numbers of google.api.HttpRule's fields. */
const verbs: Record<number, string> = { 2: "GET", 3: "PUT", 4: "POST", 5: "DELETE", 6: "PATCH" };
const [bodyField, customField, additionalField, responseBodyField] = [7, 8, 11, 12];

/** An array literal, or nothing for a method that has no route. */
export function emitHttpBindings(method: DescMethod): string | undefined {
  const parts = method.proto.options?.$unknown?.filter(({ no }) => no === httpOption) ?? [];
  const main = parts
    .filter(({ wireType }) => wireType === WireType.LengthDelimited)
    .flatMap(({ data }) => fieldsOf(new BinaryReader(data).bytes()));
  const additional = main.filter(([number]) => number === additionalField).map(([, bytes]) => fieldsOf(bytes));
  const bindings = [main, ...additional].flatMap((rule) => emitBinding(rule, method) ?? []);
  return bindings.length > 0 ? bracketed("[", bindings, "]") : undefined;
}

type Fields = [number: number, bytes: Uint8Array][];

function fieldsOf(message: Uint8Array): Fields {
  const fields: Fields = [];
  for (const reader = new BinaryReader(message); reader.pos < reader.len; ) {
    const [number, type] = reader.tag();
    if (type === WireType.LengthDelimited) fields.push([number, reader.bytes()]);
    else reader.skip(type, number);
  }
  return fields;
}

function textIn(fields: Fields, wanted: number): string {
  return new TextDecoder().decode(fields.findLast(([number]) => number === wanted)?.[1]);
}

function emitBinding(rule: Fields, { input, output }: DescMethod): string | undefined {
  const [usual] = rule.find(([number]) => number in verbs) ?? [];
  const custom = rule.filter(([number]) => number === customField).flatMap(([, bytes]) => fieldsOf(bytes));
  const [verb, path] = usual ? [verbs[usual], textIn(rule, usual)] : [textIn(custom, 1), textIn(custom, 2)];
  if (!path) return undefined;

  const [body, responseBody] = [textIn(rule, bodyField), textIn(rule, responseBodyField)];
  const named = [body, ...Array.from(path.matchAll(/\{([\w.]+)/g), ([, field]) => field)];
  const irregular = [...new Set(named)].flatMap((field) => {
    const names = fieldsAlong(input, field).map(({ jsonName }) => jsonName);
    const camelCase = field.replace(/_+(\w?)/g, (_, letter: string) => letter.toUpperCase());
    const isRegular = names.length === 0 || JSON.stringify(names) === JSON.stringify(camelCase.split("."));
    return isRegular ? [] : [`[${quote(field)}]: [${names.map(quote).join(", ")}]`];
  });
  const properties = [
    `verb: ${quote(verb)}`,
    `path: ${quote(path)}`,
    body && `body: ${quote(body)}`,
    responseBody && `responseBody: ${quote(responseBody)}`,
    irregular.length > 0 && `jsonNames: { ${irregular.join(", ")} }`,
    body && isHttpBody(input, body) && "rawRequest: true",
    isHttpBody(output, responseBody || "*") && "rawResponse: true",
  ];
  return `{ ${properties.filter(Boolean).join(", ")} }`;
}

/** The fields on the way to `book.name`, or none if there is no such field. */
function fieldsAlong(message: DescMessage, path: string): DescField[] {
  const along: DescField[] = [];
  for (const name of path.split(".")) {
    const field = (along.length > 0 ? along.at(-1)?.message : message)?.fields.find((each) => each.name === name);
    if (!field) return [];
    along.push(field);
  }
  return along;
}

function isHttpBody(message: DescMessage, field: string): boolean {
  return (field === "*" ? message : fieldsAlong(message, field).at(-1)?.message)?.typeName === "google.api.HttpBody";
}
