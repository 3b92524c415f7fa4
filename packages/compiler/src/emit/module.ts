import type { DescFile, DescMessage, DescMethod, DescService } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import type { Schema } from "../schema.ts";
import { type Code, code, literalKey, paragraphs, pure, quote } from "./code.ts";
import { emitDescriptor, emitEnum, emitFileDescriptor } from "./descriptors.ts";
import { header } from "./header.ts";
import { exportName } from "./names.ts";
import { emitReader } from "./reader.ts";
import { createScope, type Scope, type Specifiers } from "./scope.ts";
import { emitWriter } from "./writer.ts";

/** The JavaScript of a .proto file. It holds none of the file's comments, so editing one changes nothing. */
export function emitModule(schema: Schema, specifiers: Specifiers): string {
  const scope = createScope(schema, specifiers);
  const types = [...nestedTypes(schema.desc)];
  const body = paragraphs(
    schema.desc.services.map((service) => emitClient(scope, service)),
    types.map((desc) => desc.kind === "message" && emitCodec(scope, desc)),
    schema.wellKnown
      ? scope.reexportWellKnown(valueNames(schema.desc))
      : [
          types.map((desc) => desc.kind === "enum" && emitEnum(scope, desc)),
          [emitFileDescriptor(scope, schema), ...types.map((desc) => emitDescriptor(scope, desc))].join("\n"),
        ],
  );
  return `${paragraphs(`${header(schema)}\n// @ts-nocheck`, scope.imports("import").join("\n"), body, scope.aliasedExports())}\n`;
}

/** The names of protoc-gen-es's that exist at run time. */
export function valueNames(file: DescFile): string[] {
  return [file, ...nestedTypes(file)].flatMap((desc) => [
    ...(desc.kind === "enum" ? [exportName(desc, "shape")] : []),
    exportName(desc, "descriptor"),
  ]);
}

function emitCodec(scope: Scope, message: DescMessage): Code {
  const codec = code`
    export const ${scope.ref(message, "codec")} = {
      encode: ${pure} ${encoder(scope, message)},
      decode: ${pure} ${decoder(scope, message)},
    };`;
  return [codec, emitWriter(scope, message), emitReader(scope, message)];
}

function emitClient(scope: Scope, service: DescService): string {
  const client = code`
    ${scope.runtime("bindService")}(channel, ${quote(service.typeName)}, {
      ${service.methods.map((method) => emitMethod(scope, method))}
    })`;
  const isThenable = service.methods.some(({ localName }) => localName === "then");
  return code`
    export function ${scope.ref(service, "client")}(channel) {
      return ${isThenable ? `${scope.runtime("awaitable")}(${client})` : client};
    }`;
}

/** It does not go through the codecs, so that a client has only its requests' writers and its responses' readers. */
function emitMethod(scope: Scope, method: DescMethod): string {
  return code`
    ${literalKey(method.localName)}: {
      name: ${quote(method.name)},
      methodKind: ${quote(method.methodKind)},
      ${method.idempotency > 0 && `idempotency: ${method.idempotency},`}
      encode: ${encoder(scope, method.input)},
      decode: ${decoder(scope, method.output)},
    },`;
}

function encoder(scope: Scope, message: DescMessage): string {
  return `${scope.runtime("encoder")}(${quote(message.typeName)}, ${scope.ref(message, "write")})`;
}

function decoder(scope: Scope, message: DescMessage): string {
  return `${scope.runtime("decoder")}(${quote(message.typeName)}, ${scope.ref(message, "read")})`;
}
