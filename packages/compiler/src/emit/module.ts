import type { DescEnum, DescFile, DescMessage } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import type { Schema } from "../schema.ts";
import { emitClients } from "./clients.ts";
import { type Code, code, type Form, paragraphs, pure, quote, wrapped } from "./code.ts";
import { emitCreator } from "./creator.ts";
import { emitDescriptors, emitEnum, reexportDescriptors } from "./descriptors.ts";
import { emitDefaults } from "./empty-message.ts";
import { header } from "./header.ts";
import { emitJsonEnum } from "./json/forms.ts";
import { emitJsonReader } from "./json/reader.ts";
import { emitJsonWriter } from "./json/writer.ts";
import { emitLayout } from "./layout.ts";
import { exportName, type Part } from "./names.ts";
import { emitReader } from "./reader.ts";
import { createScope, type Scope, type Specifiers } from "./scope.ts";
import { emitWriter } from "./writer.ts";

export interface ModuleOptions extends Specifiers, Form {
  /**
   * Names a module that `emitDescriptorModule` has written, from which this one only passes the descriptors on. It is for a
   * bundler that can drop a module that nothing uses, but not what an unused constant imports.
   */
  descriptorsFrom?: string;
}

const emitters: Record<Part, (scope: Scope, message: DescMessage) => string> = {
  write: emitWriter,
  read: emitReader,
  create: emitCreator,
  toJson: emitJsonWriter,
  fromJson: emitJsonReader,
  layout: emitLayout,
};

/** The JavaScript of a .proto file. It holds none of the file's comments, so editing one changes nothing. */
export function emitModule(schema: Schema, options: ModuleOptions): string {
  const { descriptorsFrom } = options;
  const scope = createScope(schema, options);
  const types = [...nestedTypes(schema.desc)];
  const body = paragraphs(
    schema.desc.services.map((service) => emitClients(scope, service)),
    types.map((desc) => desc.kind === "message" && emitMessage(scope, desc, options)),
    types.map((desc) => desc.kind === "enum" && emitJsonEnum(scope, desc)),
    schema.wellKnown
      ? scope.reexportWellKnown(valueNames(schema.desc))
      : [
          types.map((desc) => desc.kind === "enum" && emitEnum(scope, desc)),
          descriptorsFrom ? reexportDescriptors(schema.desc, descriptorsFrom) : emitDescriptors(scope, schema, options),
        ],
  );
  return assemble(schema, scope, body);
}

/** The descriptors alone, for `descriptorsFrom`. */
export function emitDescriptorModule(schema: Schema, options: Omit<ModuleOptions, "descriptorsFrom">): string {
  const scope = createScope(schema, options);
  return assemble(schema, scope, emitDescriptors(scope, schema, options));
}

function assemble(schema: Schema, scope: Scope, body: string): string {
  return `${paragraphs(`${header(schema)}\n// @ts-nocheck`, scope.imports("import").join("\n"), body, scope.aliasedExports())}\n`;
}

/** The names of protoc-gen-es's that exist at run time. */
export function valueNames(file: DescFile): string[] {
  return [file, ...nestedTypes(file)].flatMap((desc) => [
    ...(desc.kind === "enum" ? [exportName(desc, "shape")] : []),
    exportName(desc, "descriptor"),
  ]);
}

/** Gives the code of single parts of a file's types, as its module has it. */
export function createPartEmitter(schema: Schema): (desc: DescMessage | DescEnum, part: Part) => string {
  const scope = createScope(schema, { module: ({ path }) => path });
  return (desc, part) => (desc.kind === "enum" ? emitJsonEnum(scope, desc) : emitters[part](scope, desc));
}

function emitMessage(scope: Scope, message: DescMessage, { wrapsLiterals }: Form): Code {
  const name = scope.ref(message, "codec");
  const literal = code`
    {
      encode: ${pure} ${encoder(scope, message)},
      decode: ${pure} ${decoder(scope, message)},
    }`;
  const codec = `export const ${name} = ${wrapsLiterals ? `${pure} ${wrapped(literal)}` : literal};`;
  const parts = (Object.keys(emitters) as Part[]).filter((part) => part !== "layout");
  return [codec, emitDefaults(scope, message), parts.map((part) => emitters[part](scope, message))];
}

function encoder(scope: Scope, message: DescMessage): string {
  return `${scope.runtime("encoder")}(${quote(message.typeName)}, ${scope.ref(message, "write")})`;
}

function decoder(scope: Scope, message: DescMessage): string {
  return `${scope.runtime("decoder")}(${quote(message.typeName)}, ${scope.ref(message, "read")})`;
}
