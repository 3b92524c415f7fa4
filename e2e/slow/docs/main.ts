// Type-checks each TypeScript sample of the docs against the built package, and follows each link between the pages.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createProject, removeProjects, repository, strictOptions } from "../../../testing/project.ts";

const pages = [
  "README.md",
  "playground/README.md",
  ...readdirSync(join(repository, "docs")).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));
const read = (page) => readFileSync(join(repository, page), "utf8");
const prose = (page) => read(page).replace(/^```[\s\S]*?^```/gm, "");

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
process.on("exit", removeProjects);

let samples = 0;
for (const page of pages) {
  const text = read(page);
  for (const { 1: sample, index } of text.matchAll(/^```ts\n([\s\S]*?)^```/gm)) {
    // Padded, so that an error has the line number that it has in the page.
    const padding = "\n".repeat(text.slice(0, index).split("\n").length);
    project.write({ [`${page.replace("/", "-")}.${samples++}.ts`]: padding + sample });
  }
}
assert.ok(samples >= pages.length, "the samples were found");
assert.equal(project.protolane(["sync"]).status, 0);
assert.equal(project.tsc().output, "");

const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
const links = pages.flatMap((page) =>
  [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([link, path, anchor]) => ({
    page,
    link,
    target: path ? join(dirname(page), path) : page,
    anchor,
  })),
);
const broken = links.filter(
  ({ target, anchor }) => !existsSync(join(repository, target)) || (anchor && !anchorsOf(target).includes(anchor)),
);
assert.deepEqual(broken, []);
console.log(`${samples} samples type-check, and ${links.length} links lead somewhere.`);
