import { deflateRawSync } from "node:zlib";
import type { DescEnum, DescFile } from "@bufbuild/protobuf";
import { embedFileDesc, pathInFileDesc } from "@bufbuild/protobuf/codegenv2";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import { type Schema, withImports } from "../schema.ts";
import { bracketed, type Form, literalKey, pure, quote, wrapped } from "./code.ts";
import { exportName, type Named } from "./names.ts";
import type { Scope } from "./scope.ts";

const factories = { message: "messageDesc", enum: "enumDesc", extension: "extDesc", service: "serviceDesc" };

/** About what the two calls that decode it add to a gzipped bundle. */
const decodingBytes = 20;

/** A file's descriptor as text. Base64 hides names from gzip, so with percent-encoding most end up a third smaller. */
export function descriptorText({ proto }: DescFile, mayEscape: boolean): string {
  const base64 = embedFileDesc(proto).base64();
  if (!mayEscape) return base64;
  const escaped = atob(base64).replace(/[^\w./]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return deflateRawSync(escaped).length + decodingBytes < deflateRawSync(base64).length ? escaped : base64;
}

/** The descriptors of a file and of all that it defines. */
export function emitDescriptors(scope: Scope, schema: Schema, { optimized = false, wrapsLiterals }: Form): string {
  const types = [...nestedTypes(schema.desc)].map((desc) => emitDescriptor(scope, desc));
  const file = fileCall(scope, schema, optimized);
  return [constant(scope, schema.desc, wrapsLiterals ? wrapped(file) : file), ...types].join("\n");
}

export function reexportDescriptors(file: DescFile, from: string): string {
  const names = [file, ...nestedTypes(file)].map((desc) => exportName(desc, "descriptor"));
  return `export ${bracketed("{", names, "}")} from ${quote(from)};`;
}

function fileCall(scope: Scope, schema: Schema, mayEscape: boolean): string {
  const names = withImports([schema]).map(({ desc }) => desc.proto.name);
  const imports = schema.imports.map(({ desc }, index) => {
    const { name } = desc.proto;
    const file = scope.ref(desc, "descriptor");
    if (names.indexOf(name) === names.lastIndexOf(name)) return file;
    return `${pure} ${scope.runtime("renameFile")}(${file}, ${quote(`${schema.desc.name}/${index}/${name}`)})`;
  });
  const text = descriptorText(schema.desc, mayEscape);
  const args = [
    text.includes("%") ? `${pure} globalThis.btoa(${pure} globalThis.unescape(${quote(text)}))` : quote(text),
  ];
  if (imports.length > 0) args.push(bracketed("[", imports, "]"));
  const file = `${scope.runtime("fileDesc")}(${args.join(", ")})`;
  const renamed = (schema.renamed ?? []).map(
    ([{ typeName }, { name, localName }]) => `${quote(`${typeName}.${name}`)}: ${quote(localName)}`,
  );
  if (renamed.length === 0) return file;
  return `${scope.runtime("renameMembers")}(${pure} ${file}, ${bracketed("{", renamed, "}")})`;
}

function emitDescriptor(scope: Scope, desc: Exclude<Named, DescFile>): string {
  const args = [scope.ref(desc.file, "descriptor"), ...pathInFileDesc(desc)];
  return constant(scope, desc, `${scope.runtime(factories[desc.kind])}(${args.join(", ")})`);
}

function constant(scope: Scope, desc: Named, call: string): string {
  return `${scope.exporting(desc, "descriptor")}const ${scope.ref(desc, "descriptor")} = ${pure} ${call};`;
}

/** What TypeScript makes of an enum, but as a literal, so that it needs no descriptor and no call. */
export function emitEnum(scope: Scope, desc: DescEnum): string {
  const byNumber = new Map(desc.values.map(({ number, localName }) => [number, localName]));
  const entries = [
    ...desc.values.map(({ localName, number }) => `${literalKey(localName)}: ${number}`),
    ...[...byNumber].map(([number, name]) => `${number < 0 ? `"${number}"` : number}: ${quote(name)}`),
  ];
  return `${scope.exporting(desc, "shape")}const ${scope.ref(desc, "shape")} = ${bracketed("{", entries, "}")};`;
}
