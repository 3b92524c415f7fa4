import type { DescExtension, DescField, ScalarType } from "@bufbuild/protobuf";
import { scalarTypeScriptType } from "@bufbuild/protobuf/codegenv2";
import { holdsJson, holdsLongAsString, holdsUnwrapped } from "./fields.ts";
import type { Scope } from "./scope.ts";

/** The TypeScript type of a field that is set. */
export function fieldType(scope: Scope, field: DescField | DescExtension): string {
  const value = valueType(scope, field);
  if (field.fieldKind === "list") return `${value}[]`;
  if (field.fieldKind !== "map") return value;
  return `{ [key: ${scalarTypeScriptType(field.mapKey, true) === "number" ? "number" : "string"}]: ${value} }`;
}

function valueType(scope: Scope, field: DescField | DescExtension): string {
  if (holdsJson(field)) return scope.runtime("JsonObject");
  if (holdsUnwrapped(field)) return scalarTypeScriptType(field.message?.fields[0].scalar as ScalarType, false);
  const named = field.message ?? field.enum;
  return named ? scope.ref(named, "shape") : scalarTypeScriptType(field.scalar as ScalarType, holdsLongAsString(field));
}
