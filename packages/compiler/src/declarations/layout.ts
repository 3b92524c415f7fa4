import { join } from "node:path";
import { containedPath } from "../files.ts";
import { installedAs } from "../imports/packages.ts";
import type { Project } from "../options.ts";
import { readTypeScriptSetup } from "./tsconfig.ts";

/** Where a project's declarations go. */
export interface Layout {
  project: Project;
  /** False if the project wants no declaration files. */
  enabled: boolean;
  /** The folder that stands in for node_modules, which is never written to. */
  packagesFolder: string;
  /** Where TypeScript takes a .proto file to be. Its declarations lie beside that place. */
  placeOf(protoPath: string): string;
  declarationOf(protoPath: string): string;
  matchPaths(specifier: string): string[];
}

/** It lies beside the code that imports a .proto file by name, and shows TypeScript the way. */
export const namedImportsFile = "protolane-imports.proto.d.ts";

/** The names that a place's declarations can have: the one that needs no setting, and the one for `nodenext`. */
export function declarationNames(place: string): [string, string] {
  return [`${place}.d.ts`, place.replace(/\.proto$/i, ".d$&.ts")];
}

/** git's patterns for all declarations whose .proto file's extension is spelt as this one's. */
export function declarationPatterns(declaration: string): string[] {
  const [extension] = declaration.match(/\.proto(?=(?:\.d)?\.ts(?:\.map)?$)/i) ?? [];
  return declarationNames(`*${extension}`).flatMap((name) => [name, `${name}.map`]);
}

export function isDeclaration(path: string): boolean {
  return /\.(?:proto\.d|d\.proto)\.ts(?:\.map)?$/i.test(path);
}

export function createLayout(project: Project): Layout {
  const { root, dts } = project;
  const { arbitraryExtensions, mapped, matchPaths } = readTypeScriptSetup(root);
  const folder = typeof dts === "string" ? dts : undefined;
  const packagesFolder = folder ? join(folder, "_packages") : join(root, ".protolane");

  function placeOf(path: string): string {
    const installed = installedAs(path);
    if (installed) return join(packagesFolder, installed.specifier);
    return folder ? join(folder, containedPath(root, path)) : path;
  }

  return {
    project,
    enabled: dts === undefined ? !mapped : dts !== false,
    packagesFolder,
    placeOf,
    declarationOf: (path) => declarationNames(placeOf(path))[arbitraryExtensions && !installedAs(path) ? 1 : 0],
    matchPaths,
  };
}
