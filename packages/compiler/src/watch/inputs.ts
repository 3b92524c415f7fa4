import { dirname, join, resolve } from "node:path";
import type { Compiler } from "../compiler.ts";
import { ancestors } from "../files.ts";
import { ignoredFolders } from "../git.ts";
import { installedAs } from "../imports/packages.ts";
import { walk } from "../walk.ts";
import type { Watched } from "./snapshot.ts";

/** The files that hold options, or have a say in where imports are found, or in which files the project has. */
const settings = ["package.json", "buf.yaml", "buf.work.yaml", "buf.lock", "go.mod", "go.work", ".gitignore"];

/** All that can change the modules of these files, or add a file to them, in the project or in the folders `named`. */
export function findInputs(compiler: Compiler, paths: string[], named: string[] = []): Watched {
  const { root, include } = compiler.project;
  const inputs = paths.map(compiler.inputsOf);
  // A path may be a link, which can be pointed at another file.
  const sources = new Set([...paths, ...inputs.flatMap(({ files }) => files)]);
  const own = [...sources].filter((path) => !installedAs(path));
  const above = new Set([process.cwd(), ...new Set(own.map(dirname))].flatMap(ancestors));

  const ignored = ignoredFolders(root);
  const others = [...include.filter((folder) => !installedAs(folder)), ...named.map((path) => resolve(path))];
  // Git lists a folder with nothing but ignored files as ignored, until a .proto file is put there.
  const folders = new Set([root, ...others, ...ignored]);
  walk(root, (folder) => !ignored.has(folder) && !!folders.add(folder));
  for (const top of others) walk(top, (folder) => !!folders.add(folder));

  const files = new Set([
    ...sources,
    ...inputs.flatMap(({ missing }) => missing),
    ...[...above].flatMap((folder) => settings.map((name) => join(folder, name))),
  ]);
  return { files, folders };
}
