// From a generated file to the .proto file that made it.
import { readFileSync } from "node:fs";
import {
  displayPath,
  findAsImport,
  importRootOf,
  installedAs,
  isInside,
  isProto,
  realPath,
  type Schema,
  walk,
} from "../../../compiler/src/index.ts";
import { type Generated, Obstacle } from "./generated.ts";
import type { Surroundings } from "./surroundings.ts";
import { endingMostLike } from "./tails.ts";

export async function findSource(generated: Generated, around: Surroundings): Promise<Schema> {
  const candidates = candidatesFor(generated, around);
  if (candidates.length === 0) throw new Obstacle(describeMissing(generated));

  const results = await Promise.allSettled(candidates.map((path) => around.compiler.compile(path)));
  const schemas = results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
  const fitting = schemas.filter(({ desc }) => (generated.package ?? desc.proto.package) === desc.proto.package);
  if (fitting.length > 0) return choose(fitting, around);

  const failure = results.find((result) => result.status === "rejected");
  if (failure) throw new Obstacle(`Its .proto file does not compile.\n${failure.reason.message}`);
  throw new Obstacle(`${describeMissing(generated)} ${displayPath(candidates[0])} is of another package.`);
}

function candidatesFor({ path, source, isExact }: Generated, { project, compiler, files }: Surroundings): string[] {
  const [google] = /(?<=^|\/)google\/.+/.exec(source) ?? [];
  const name = isExact ? source : google;
  const installed = path && installedAs(path);
  const protos = [...files(), ...(installed ? walk(installed.packageFolder) : [])].filter(isProto);
  if (!name) return endingMostLike(source, protos).map(realPath);

  const imported = compiler.findGoogleFile(name) ?? findAsImport(project, name);
  const copies = name.startsWith("google/protobuf/") ? [] : protos.filter((proto) => importRootOf(proto, name));
  return [...new Set(copies.length > 0 || !imported ? copies.map(realPath) : [imported])];
}

/** Of several copies, the one that the project names, else one that is not a build's or a vendor's. */
function choose(schemas: Schema[], { project, isIgnored }: Surroundings): Schema {
  const preferences = [
    ...project.include.map((folder) => (path: string) => isInside(folder, path)),
    (path: string) => !isIgnored(path) && !installedAs(path),
    (path: string) => !/[\\/](vendor|third_party|testdata)[\\/]/.test(path),
  ];
  const best = preferences.reduce((rest, isPreferred) => {
    const preferred = rest.filter(({ path }) => isPreferred(path));
    return preferred.length > 0 ? preferred : rest;
  }, schemas);
  if (best.every(({ path }) => readFileSync(path).equals(readFileSync(best[0].path)))) {
    return best.find(({ path }) => isInside(project.root, path)) ?? best[0];
  }
  const paths = best.map(({ path }) => displayPath(path)).join(" or ");
  throw new Obstacle(`Its source may be ${paths}. List the root of the right one in protolane's "include".`);
}

function describeMissing({ source, isExact }: Generated): string {
  if (/(^|\/)google\//.test(source)) return "Its .proto file is Google's. Install google-proto-files, which has it.";
  if (source.endsWith("buf/validate/validate.proto")) return "Import these names from @bufbuild/protovalidate.";
  const name = isExact ? source : source.split("/").at(-1);
  return `Cannot find ${name}. List its root in protolane's "include", or copy it here, as \`buf export\` does.`;
}
