import { basename } from "node:path";
import { isImportConfig, isProto } from "../../compiler/src/index.ts";

/** Matches the id of a .proto file, with or without a query. */
export const protoId = /\.proto(?:\?|$)/i;

/** The file that a module id asks us to compile. `?raw`, `?url` and other plugins' queries are not ours. */
export function protoPathOf(id: string): string | undefined {
  const [, path, query] = id.match(/^([^\0?]+\.proto)(?:\?(.*))?$/i) ?? [];
  const isPlain = [...new URLSearchParams(query).keys()].every((key) => ["import", "t", "v"].includes(key));
  return isPlain ? path : undefined;
}

/** Whether a file has a say in how .proto files compile or where their declarations go. */
export function isConfigFile(path: string): boolean {
  return isImportConfig(path) || /^(?:package\.json|[jt]sconfig.*\.json)$/.test(basename(path));
}

/** Whether a change to a file can change what a .proto file compiles to. */
export function isCompilerInput(path: string): boolean {
  return isProto(path) || isConfigFile(path);
}

/** Matches what generated code imports of protolane. */
export const runtimeImport = /^protolane\/codegenv1(?:\/wkt)?$/;
