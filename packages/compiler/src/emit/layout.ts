import { type DescField, type DescMessage, ScalarType } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import { FeatureSet_FieldPresence as Presence } from "@bufbuild/protobuf/wkt";
import type { Schema } from "../schema.ts";
import { code, paragraphs, quote } from "./code.ts";
import { defaultsOf } from "./empty-message.ts";
import {
  closedNumbers,
  hasImplicitPresence,
  holdsJson,
  holdsLongAsString,
  holdsUnwrapped,
  scalarOf,
  valueWireType,
  wireType,
} from "./fields.ts";
import { createScope, type Scope } from "./scope.ts";

/**
 * The module of a file's layouts, which only the optimizer imports. In the file's `own` module, they would grow each
 * bundle that takes all of its exports. `module` names the layouts of another file.
 */
export function emitLayouts(schema: Schema, own: string, module: (schema: Schema) => string): string {
  const scope = createScope(schema, { module });
  const messages = [...nestedTypes(schema.desc)].filter((desc) => desc.kind === "message");
  const layouts = messages.map((message) => emitLayout(scope, message));
  const defaults = messages.flatMap((message) => defaultsOf(scope, message) || []);
  const imports = [...scope.imports("import"), `import { ${defaults.join(", ")} } from ${quote(own)};`];
  return paragraphs(imports.join("\n"), layouts);
}

/** The table of a message's fields, for the twins of `clone`, `equals` and `toBinary`. */
export function emitLayout(scope: Scope, message: DescMessage): string {
  const defaults = defaultsOf(scope, message);
  return code`
    export const ${scope.ref(message, "layout")} = {
      typeName: ${quote(message.typeName)},
      ${defaults && `defaults: ${defaults},`}
      fields: [
        ${message.fields.map((field) => `{ ${describe(scope, field).join(", ")} },`)}
      ],
    };`;
}

const spelled = (scalar: ScalarType): string => quote(ScalarType[scalar].toLowerCase());

function describe(scope: Scope, field: DescField): string[] {
  const kind = kindOf(field);
  const held = holdsJson(field) ? "json" : holdsUnwrapped(field) ? "bare" : holdsLongAsString(field) && "digits";
  const closed = closedNumbers(field);
  return Object.entries({
    no: field.number,
    name: quote(field.localName),
    kind: kind && quote(kind),
    type: field.message ? `() => ${scope.ref(field.message, "layout")}` : spelled(scalarOf(field) as ScalarType),
    oneof: field.oneof && quote(field.oneof.localName),
    key: field.fieldKind === "map" && spelled(field.mapKey),
    held: held && quote(held),
    isEnum: !!field.enum,
    closed: closed && `[${closed.join(", ")}]`,
    group: valueWireType(field) === wireType.group,
  }).flatMap(([name, value]) => (value ? [`${name}: ${value}`] : []));
}

function kindOf(field: DescField): string | undefined {
  if (field.fieldKind === "map") return "map";
  if (field.fieldKind === "list") return field.packed ? "packed" : "list";
  if (field.presence === Presence.LEGACY_REQUIRED) return "required";
  return hasImplicitPresence(field) || field.oneof ? undefined : "optional";
}
