import assert from "node:assert/strict";
import { join } from "node:path";
import { createProject, repository, strictOptions } from "../../../testing/project.ts";
import { type Page, read } from "./pages.ts";

/** The packages that the samples import, beside protolane and its peers. */
const imported = [
  "@rollup/plugin-node-resolve",
  "@tanstack/react-query",
  "@tanstack/vue-query",
  "@types/node",
  "esbuild",
  "google-proto-files",
  "msw",
  "vite",
  "vitest",
  "vue",
];

/**
 * Each page has a folder, whose .proto files are the playground's route_guide.proto and those that the page shows.
 * So a page that shows its schema is held to that very text.
 */
function filesOf({ path, blocks }: Page): [string, string][] {
  const files = new Map([["route_guide.proto", read("playground/proto/route_guide.proto")]]);
  for (const { language, title, file, text, line } of blocks) {
    // An excerpt is checked in its own app.
    if (title !== undefined) continue;
    // Padded, so that an error has the line number that it has in the page.
    const padded = "\n".repeat(line) + text;
    if (language === "ts") files.set(`line-${line}.ts`, padded);
    else if (language === "proto" && file) files.set(file, padded);
  }
  return Array.from(files, ([name, text]) => [`${path}/${name}`, text]);
}

/** Compiles the pages' .proto files, and type-checks their TypeScript against the built package. */
export function findTypeErrors(pages: Page[]): string[] {
  const project = createProject({
    "package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: {
        ...strictOptions,
        types: ["node"],
        skipLibCheck: true,
        noUnusedLocals: false,
        moduleDetection: "force",
      },
    },
  }).install(imported);
  project.link("node_modules/@hono/node-server", join(repository, "packages/server/node_modules/@hono/node-server"));

  const files = pages.flatMap(filesOf);
  assert.ok(files.filter(([name]) => name.endsWith(".ts")).length >= pages.length, "the samples were found");
  project.write(Object.fromEntries(files));
  return [project.protolane(["sync"]), project.tsc()].filter(({ status }) => status !== 0).map(({ output }) => output);
}
