import type {
  AnyDesc,
  DescEnum,
  DescExtension,
  DescField,
  DescMessage,
  DescOneof,
  DescService,
} from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import type { Schema } from "../schema.ts";
import { type Anchor, anchor, extractAnchors } from "./anchors.ts";
import { type Code, code, key, paragraphs, quote } from "./code.ts";
import { docComment, isDeprecated } from "./doc-comment.ts";
import { fieldType } from "./field-type.ts";
import { header } from "./header.ts";
import { locate } from "./locations.ts";
import { valueNames } from "./module.ts";
import { exportName, type Named, type Role } from "./names.ts";
import { createScope, type Scope, type Specifiers } from "./scope.ts";

export interface DeclarationOptions extends Specifiers {
  /** The path of the file that declares an imported module, if that module is ambient. */
  reference?(schema: Schema): string | undefined;
}

export interface Declarations {
  text: string;
  anchors: Anchor[];
  /** The files whose types the text imports. */
  uses: Schema[];
}

/** A scope, with what it takes to document a name and to tie it to its line in the .proto file. */
interface Context extends Scope {
  doc(desc: AnyDesc, text?: string): Code;
  name(desc: AnyDesc, name: string): string;
  /** `export declare const Name`, or the like. */
  declare(keyword: "const" | "enum" | "function" | "type", desc: Named, role: Role): string;
}

/** The types of a .proto file's module. */
export function emitDeclarations(schema: Schema, options: DeclarationOptions): Declarations {
  const context = createContext(schema, options);
  const statements = paragraphs(schema.wellKnown ? declareWellKnown(context, schema) : declareFile(context, schema));
  const body = paragraphs(context.imports("import type").join("\n"), statements, context.aliasedExports());
  const uses = context.used();
  const references = uses.flatMap((used) => options.reference?.(used) ?? []).map(referenceDirective);
  const module =
    options.ambientName === undefined
      ? body
      : code`
        declare module ${quote(options.ambientName)} {
          ${body}
        }`;
  return { ...extractAnchors(`${paragraphs([header(schema), ...references].join("\n"), module)}\n`), uses };
}

export function referenceDirective(path: string): string {
  return `/// <reference path=${quote(path)} />`;
}

function createContext(schema: Schema, options: DeclarationOptions): Context {
  const scope = createScope(schema, options);
  const locationOf = locate(schema);
  const name = (desc: AnyDesc, text: string): string => {
    const position = locationOf(desc).name;
    return anchor(text, position && { ...position, length: desc.name.length });
  };
  return {
    ...scope,
    name,
    doc: (desc, text) => docComment(text ? [text] : locationOf(desc).comments, isDeprecated(desc)),
    declare(keyword, desc, role) {
      const modifier = keyword === "type" || options.ambientName ? "" : "declare ";
      return `${scope.exporting(desc, role)}${modifier}${keyword} ${name(desc, scope.ref(desc, role))}`;
    },
  };
}

function declareFile(context: Context, { desc: file }: Schema): Code {
  const descriptor = code`
    ${context.doc(file, `Describes the file ${file.proto.name}.`)}
    ${context.declare("const", file, "descriptor")}: ${context.runtime("GenFile")};`;
  const types = [...nestedTypes(file)].map((desc) => {
    if (desc.kind === "message") return [declareMessage(context, desc), declareCodec(context, desc)];
    if (desc.kind === "enum") return declareEnum(context, desc);
    return desc.kind === "service" ? declareService(context, desc) : declareExtension(context, desc);
  });
  return [descriptor, types];
}

function declareWellKnown(context: Context, { desc: file }: Schema): Code {
  const messages = [...nestedTypes(file)].filter((desc) => desc.kind === "message");
  const names = [...valueNames(file), ...messages.map((message) => `type ${exportName(message, "shape")}`)];
  return [context.reexportWellKnown(names), messages.map((message) => declareCodec(context, message))];
}

function declareMessage(context: Context, message: DescMessage): string {
  const { doc, declare, runtime, ref } = context;
  const members = message.members.map((member) =>
    member.kind === "oneof" ? declareOneof(context, member) : declareField(context, member),
  );
  return code`
    ${doc(message)}
    ${declare("type", message, "shape")} = ${runtime("Message")}<${quote(message.typeName)}> & {
      ${members}
    };

    ${doc(message, `Describes the message ${message.typeName}, for \`create\`, \`toJson\` and the like.`)}
    ${declare("const", message, "descriptor")}: ${runtime("GenMessage")}<${ref(message, "shape")}>;`;
}

function declareField(context: Context, field: DescField): Code {
  const name = context.name(field, key(field.localName));
  const type = fieldType(context, field);
  const isOptional = field.fieldKind === "message" || field.proto.proto3Optional;
  return [context.doc(field), isOptional ? `${name}?: ${type} | undefined;` : `${name}: ${type};`];
}

function declareOneof(context: Context, oneof: DescOneof): string {
  const choice = (field: DescField): string => code`
    | {
        ${context.doc(field)}
        ${context.name(field, "value")}: ${fieldType(context, field)};
        ${context.name(field, "case")}: ${quote(field.localName)};
      }`;
  return code`
    ${context.doc(oneof)}
    ${context.name(oneof, key(oneof.localName))}:
      ${oneof.fields.map(choice)}
      | { case: undefined; value?: undefined };`;
}

function declareCodec({ doc, declare, runtime, ref }: Context, message: DescMessage): string {
  return code`
    ${doc(message, `Encodes and decodes ${message.typeName} without loading a descriptor.`)}
    ${declare("const", message, "codec")}: ${runtime("Codec")}<typeof ${ref(message, "descriptor")}>;`;
}

function declareEnum({ doc, name, declare, runtime, ref }: Context, desc: DescEnum): string {
  return code`
    ${doc(desc)}
    ${declare("enum", desc, "shape")} {
      ${desc.values.map((value) => [doc(value), `${name(value, key(value.localName))} = ${value.number},`])}
    }

    ${doc(desc, `Describes the enum ${desc.typeName}.`)}
    ${declare("const", desc, "descriptor")}: ${runtime("GenEnum")}<${ref(desc, "shape")}>;`;
}

function declareExtension(context: Context, extension: DescExtension): string {
  const { doc, declare, runtime, ref } = context;
  const types = `${ref(extension.extendee, "shape")}, ${fieldType(context, extension)}`;
  return code`
    ${doc(extension)}
    ${declare("const", extension, "descriptor")}: ${runtime("GenExtension")}<${types}>;`;
}

function declareService({ doc, name, declare, runtime, ref }: Context, service: DescService): string {
  const methods = service.methods.map(
    (method) => code`
      ${doc(method)}
      ${name(method, key(method.localName))}: {
        methodKind: ${quote(method.methodKind)};
        input: typeof ${ref(method.input, "descriptor")};
        output: typeof ${ref(method.output, "descriptor")};
      };`,
  );
  const client = `${runtime("Client")}<typeof ${ref(service, "descriptor")}>`;
  return code`
    ${doc(service)}
    ${declare("const", service, "descriptor")}: ${runtime("GenService")}<{
      ${methods}
    }>;

    ${doc(service)}
    ${declare("function", service, "client")}(channel: ${runtime("Channel")}): ${client};

    ${doc(service, `A client of ${service.typeName} whose messages travel as ProtoJSON.`)}
    ${declare("function", service, "jsonClient")}(channel: ${runtime("Channel")}): ${client};`;
}
