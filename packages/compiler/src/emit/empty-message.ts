// A message with no field set, as both readers and the JSON writer start from it.
import { type DescField, type DescMessage, ScalarType } from "@bufbuild/protobuf";
import { bracketed, type Code, key, member, pure, quote } from "./code.ts";
import { defaultValue } from "./default-value.ts";
import { hasImplicitPresence, inheritsDefault } from "./fields.ts";
import type { Scope } from "./scope.ts";

/** The constant that holds the defaults which a message inherits, if it has any. */
export function defaultsOf(scope: Scope, message: DescMessage): string | undefined {
  return message.fields.some(inheritsDefault) ? scope.ref(message, "defaults") : undefined;
}

export function emitDefaults(scope: Scope, message: DescMessage): Code {
  const name = defaultsOf(scope, message);
  const fields = message.fields.filter(inheritsDefault);
  const literal = bracketed(
    "{",
    fields.map((field) => `${key(field.localName)}: ${defaultValue(field)}`),
    "}",
  );
  const hasBytes = fields.some(({ scalar }) => scalar === ScalarType.BYTES);
  return (
    name && `export const ${name} = ${hasBytes ? `${pure} ${scope.runtime("withOwnBytes")}(${literal})` : literal};`
  );
}

/** Each message needs empty bytes of its own, since they can be transferred. They are made only if none were read. */
export function startsAsNoBytes(field: DescField): boolean {
  return hasImplicitPresence(field) && field.scalar === ScalarType.BYTES;
}

/** The properties of a new message, in the order in which protobuf-es's `create` sets them. */
export function emptyLiteral(message: DescMessage, noBytes: string): string {
  const emptyValue = (element: DescMessage["members"][number]): string | false => {
    if (element.kind === "oneof") return "{ case: undefined }";
    if (element.fieldKind === "list") return "[]";
    if (element.fieldKind === "map") return "{}";
    if (startsAsNoBytes(element)) return noBytes;
    return hasImplicitPresence(element) && defaultValue(element);
  };
  const members = message.members.flatMap((element) => {
    const value = emptyValue(element);
    return value ? [`${key(element.localName)}: ${value}`] : [];
  });
  return bracketed("{", [`$typeName: ${quote(message.typeName)}`, ...members], "}");
}

/** The expression that a reader starts from. It ends with the statements of `fillBytes`. */
export function newMessage(scope: Scope, message: DescMessage): string {
  const defaults = defaultsOf(scope, message);
  const literal = emptyLiteral(message, "undefined");
  return defaults ? `${scope.runtime("withDefaults")}(${defaults}, ${literal})` : literal;
}

export function fillBytes({ fields }: DescMessage): Code {
  return fields.filter(startsAsNoBytes).map(({ localName }) => `${member("message", localName)} ??= new Uint8Array();`);
}
