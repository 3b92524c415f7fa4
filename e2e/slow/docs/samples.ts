import assert from "node:assert/strict";
import { createProject, strictOptions } from "../../../testing/project.ts";
import { type Page, read } from "./pages.ts";

/** Type-checks the pages' TypeScript against the built package. An excerpt is checked in its own app instead. */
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
    "route_guide.proto": read("playground/proto/route_guide.proto"),
  }).install(["@types/node", "google-proto-files", "msw", "vite", "vitest"]);

  const samples = pages.flatMap(({ path, blocks }) =>
    blocks
      .filter(({ language, title }) => language === "ts" && title === undefined)
      // Padded, so that an error has the line number that it has in the page.
      .map(({ text, line }) => [`${path.replace("/", "-")}.${line}.ts`, "\n".repeat(line) + text]),
  );
  assert.ok(samples.length >= pages.length, "the samples were found");
  project.write(Object.fromEntries(samples));
  return [project.protolane(["sync"]), project.tsc()].filter(({ status }) => status !== 0).map(({ output }) => output);
}
