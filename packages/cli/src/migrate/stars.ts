import { readFileSync } from "node:fs";
import * as wkt from "@bufbuild/protobuf/wkt";
import { exportNames, type Schema } from "../../../compiler/src/index.ts";
import { type Generated, locate, Obstacle } from "./generated.ts";
import type { Mention, Script } from "./script.ts";
import type { Surroundings } from "./surroundings.ts";

const star = /\bexport\s*(?:type\s*)?\*\s*from\s*["']([^"']+)/g;
const declaration =
  /\bexport\s+(?:(?:declare|async|abstract|const)\s+)*\w+[\s*]+([\w$]+)|\bexport\s*(?:type\s*)?\{([^}]*)/g;

/** The new module exports more than the old one, and a name that two `export *` give is exported by neither. */
export function checkStar(
  script: Script,
  mention: Mention,
  generated: Generated,
  schema: Schema,
  around: Surroundings,
): void {
  const before = new Set(namesIn(generated.text));
  const all = schema.wellKnown ? Object.keys(wkt) : exportNames(schema.desc);
  const added = new Set(all.filter((name) => !before.has(name)));
  const seen = new Set([script.path, generated.path]);

  function check(text: string, importer: string): void {
    for (const [, specifier] of text.matchAll(star)) {
      // Two well-known files become one module, which cannot clash with itself.
      if (specifier === mention.specifier || (schema.wellKnown && specifier.includes("google/protobuf/"))) continue;
      const path = locate(specifier, importer, around);
      if (!path || seen.has(path)) continue;
      seen.add(path);
      const other = readFileSync(path, "utf8");
      const clash = namesIn(other).find((name) => added.has(name));
      if (clash) throw new Obstacle(`It would export ${clash}, as "${specifier}" does. Export one of them by name.`);
      check(other, path);
    }
  }
  check(script.text, script.path);
}

function namesIn(text: string): string[] {
  return [...text.matchAll(declaration)].flatMap(
    ([, name, list]) => name ?? list.split(",").map((each) => each.trim().split(/\s+/).at(-1) as string),
  );
}
