import { type DescField, type DescMessage, ScalarType } from "@bufbuild/protobuf";
import { bracketed, key, pure, quote } from "./code.ts";
import { defaultValue } from "./default-value.ts";
import { defaultsOf, startsAsNoBytes } from "./empty-message.ts";
import { hasImplicitPresence, holdsJson, holdsUnwrapped } from "./fields.ts";
import type { Scope } from "./scope.ts";

/** The function that makes a message from an init object. */
export function emitCreator(scope: Scope, message: DescMessage): string {
  const members = message.members.map((element) => `${key(element.localName)}: ${describe(scope, element)}`);
  const args = [quote(message.typeName), `() => (${bracketed("{", members, "}")})`, defaultsOf(scope, message)];
  return `export const ${scope.ref(message, "create")} = ${pure} ${scope.runtime("creator")}(${args.filter(Boolean).join(", ")});`;
}

function describe(scope: Scope, element: DescMessage["members"][number]): string {
  if (element.kind === "oneof") {
    const cases = element.fields.map((field) => `${key(field.localName)}: ${converter(scope, field)}`);
    return `${scope.runtime("createOneof")}({ ${cases.join(", ")} })`;
  }
  if (element.fieldKind === "list" || element.fieldKind === "map") {
    // A collection of messages is copied, even if its items are not.
    const convert = holdsJson(element) ? "(json) => json" : (converter(scope, element) ?? "");
    return element.fieldKind === "list" ? `[${convert}]` : `${scope.runtime("createMap")}(${convert})`;
  }
  if (startsAsNoBytes(element)) return scope.runtime("createBytesOrEmpty");
  return hasImplicitPresence(element) ? defaultValue(element) : `${converter(scope, element)}`;
}

/** What converts one of the field's values, unless they are taken as they are. */
function converter(scope: Scope, field: DescField): string | undefined {
  const scalar = holdsUnwrapped(field) ? field.message?.fields[0].scalar : field.scalar;
  if (scalar === ScalarType.BYTES) return scope.runtime("createBytes");
  return field.message && !holdsUnwrapped(field) && !holdsJson(field) ? scope.ref(field.message, "create") : undefined;
}
