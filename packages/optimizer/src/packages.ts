import { readFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { isFile, nodeModulesFolders } from "../../compiler/src/index.ts";

/** The package that a file is in. */
export interface Package {
  folder: string;
  name: string;
  version: string;
  /** Whether it names protobuf-es or protolane among its dependencies of any kind. */
  usesProtobuf: boolean;
}

/** A module's id without its query. */
export function pathOf(id: string): string {
  return id.replace(/\?.*/s, "");
}

export interface Packages {
  of(id: string): Package | undefined;
  /** The copy that a file would get at run time, for a package that is left out of the bundle. */
  installed(name: string, importer: string): Package | undefined;
}

export function createPackages(): Packages {
  const byFolder = new Map<string, Package | undefined>();

  function find(folder: string): Package | undefined {
    if (!byFolder.has(folder)) {
      byFolder.set(folder, readPackage(folder) ?? (dirname(folder) === folder ? undefined : find(dirname(folder))));
    }
    return byFolder.get(folder);
  }

  return {
    of: (id) => (isAbsolute(id) ? find(dirname(pathOf(id))) : undefined),
    installed(name, importer) {
      const places = nodeModulesFolders(dirname(pathOf(importer))).map((folder) => join(folder, name));
      const place = places.find((folder) => isFile(join(folder, "package.json")));
      return place ? find(place) : undefined;
    },
  };
}

function readPackage(folder: string): Package | undefined {
  try {
    const text = readFileSync(join(folder, "package.json"), "utf8");
    const { name, version = "" } = JSON.parse(text);
    // One with no name only says whether its folder holds ES modules.
    return name && { folder, name, version, usesProtobuf: /"(@bufbuild\/protobuf|protolane)"/.test(text) };
  } catch {
    return undefined;
  }
}
