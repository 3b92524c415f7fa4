import type { DescField, DescMessage, JsonValue, Message } from "@bufbuild/protobuf";
import { reflect } from "@bufbuild/protobuf/reflect";
import { base64Encode } from "@bufbuild/protobuf/wire";
import { isWrapperDesc } from "@bufbuild/protobuf/wkt";

const LINE_WIDTH = 72;

/** Items in brackets, on one line if that is short. */
export function bracketed(open: "{" | "[", items: string[]): string {
  const [close, space] = open === "{" ? ["}", " "] : ["]", ""];
  const line = items.join(", ");
  if (items.length === 0) return open + close;
  if (line.length <= LINE_WIDTH && !line.includes("\n")) return open + space + line + space + close;
  return `${open}\n${indent(items.map((item) => `${item},`).join("\n"))}\n${close}`;
}

export function indent(code: string): string {
  return code.replace(/(?<=^|\n)(?=.)/g, "  ");
}

export function property(name: string, value: string): string {
  // Unless it is computed, this key sets the prototype.
  if (name === "__proto__") return `["__proto__"]: ${value}`;
  return `${/^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name)}: ${value}`;
}

/** A message as the TypeScript that a client takes for it. */
export function messageLiteral(desc: DescMessage, message: Message): string {
  const values = message as unknown as Record<string, unknown>;
  const reflected = reflect(desc, message);
  const properties = desc.fields
    .filter((field) => reflected.isSet(field))
    .map((field) => {
      const { oneof, localName } = field;
      if (!oneof) return property(localName, fieldLiteral(field, values[localName]));
      const value = valueLiteral(field, (values[oneof.localName] as { value: unknown }).value);
      return property(oneof.localName, bracketed("{", [`case: ${JSON.stringify(localName)}`, `value: ${value}`]));
    });
  return bracketed("{", properties);
}

function fieldLiteral(field: DescField, value: unknown): string {
  const item = (each: unknown): string => valueLiteral(field, each);
  if (field.fieldKind === "list") return bracketed("[", (value as unknown[]).map(item));
  if (field.fieldKind === "map") return objectLiteral(value as object, item);
  return field.message && isWrapperDesc(field.message) ? plainLiteral(value) : item(value);
}

function valueLiteral(field: DescField, value: unknown): string {
  const { message, enum: choices } = field;
  const name = choices?.values.find(({ number }) => number === value)?.name;
  // By number, because the enum may be another file's.
  if (name) return `${value} /* ${name} */`;
  // protobuf-es holds a Struct as plain JSON, except within a Value.
  const isJson = message?.typeName === "google.protobuf.Struct" && field.parent.typeName !== "google.protobuf.Value";
  return message && !isJson ? messageLiteral(message, value as Message) : plainLiteral(value);
}

function objectLiteral<T>(object: object, item: (value: T) => string): string {
  const properties = Object.entries(object).map(([key, value]) => property(key, item(value)));
  return bracketed("{", properties);
}

export function plainLiteral(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Object.is(value, -0)) return "-0";
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Uint8Array) {
    if (value.length <= 32) return `new Uint8Array([${value.join(", ")}])`;
    return `Uint8Array.from(atob("${base64Encode(value)}"), (char) => char.charCodeAt(0))`;
  }
  if (Array.isArray(value)) return bracketed("[", value.map(plainLiteral));
  return typeof value === "object" && value ? objectLiteral<JsonValue>(value, plainLiteral) : `${value}`;
}
