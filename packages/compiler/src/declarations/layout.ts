import { join } from "node:path";
import { containedPath } from "../files.ts";
import { installedAs } from "../imports/packages.ts";
import type { Project } from "../options.ts";
import { readTypeScriptSetup } from "./tsconfig.ts";

/** Where a project's declarations go. */
export interface Layout {
  /** False if the project wants no declaration files. */
  enabled: boolean;
  /** The folder that stands in for node_modules, which is never written to. */
  packagesFolder: string;
  /** Where TypeScript takes a .proto file to be. Its declarations lie beside that place. */
  placeOf(protoPath: string): string;
  declarationOf(protoPath: string): string;
  matchPaths(specifier: string): string[];
}

/** The names that a place's declarations can have: the one that needs no setting, and the one for `nodenext`. */
export function declarationNames(place: string): [string, string] {
  return [`${place}.d.ts`, place.replace(/\.proto$/, ".d.proto.ts")];
}

export const declarationPatterns = ["*.proto.d.ts", "*.proto.d.ts.map", "*.d.proto.ts", "*.d.proto.ts.map"];

export function isDeclaration(path: string): boolean {
  return declarationPatterns.some((pattern) => path.endsWith(pattern.slice(1)));
}

export function createLayout({ root, dts }: Project): Layout {
  const { arbitraryExtensions, mapped, matchPaths } = readTypeScriptSetup(root);
  const folder = typeof dts === "string" ? dts : undefined;
  const packagesFolder = folder ? join(folder, "_packages") : join(root, ".protolane");

  function placeOf(path: string): string {
    const installed = installedAs(path);
    if (installed) return join(packagesFolder, installed.specifier);
    return folder ? join(folder, containedPath(root, path)) : path;
  }

  return {
    enabled: dts === undefined ? !mapped : dts !== false,
    packagesFolder,
    placeOf,
    declarationOf: (path) => declarationNames(placeOf(path))[arbitraryExtensions && !installedAs(path) ? 1 : 0],
    matchPaths,
  };
}
