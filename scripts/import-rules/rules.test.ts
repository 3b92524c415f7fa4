import { expect, test } from "vitest";
import { findViolations } from "./rules.ts";

const door = JSON.stringify({ exports: "./src/index.ts" });
const repository = {
  "docs/architecture.md": `
| Folder           | Job | Imports    | Runs in                        |
| ---------------- | --- | ---------- | ------------------------------ |
| \`packages/core\` | a   |            | Browsers                       |
| \`packages/disk\` | b   |            | Node                           |
| \`packages/app\`  | c   | core, disk | Browsers, and \`server/\` in Node |`,
  "packages/core/package.json": door,
  "packages/core/src/index.ts": 'export * from "./inner.ts";',
  "packages/core/src/inner.ts": "",
  "packages/core/src/inner.test.ts":
    'import "node:fs"; import "../../disk/src/index.ts"; import "../../../testing/help.ts";',
  "packages/disk/package.json": door,
  "packages/disk/src/index.ts": 'import "node:fs";',
  "packages/app/package.json": JSON.stringify({ exports: {} }),
  "packages/app/src/page.tsx": 'import "../../core/src/index.ts"; export const sample = <p>import "node:fs"</p>;',
  "packages/app/src/server/main.ts": 'import "../../../disk/src/index.ts"; import "node:http";',
  "testing/help.ts": "",
};

function check(changes = {}) {
  const files = { ...repository, ...changes };
  return findViolations(Object.keys(files), (path) => files[path]);
}

test("a repository that follows its table passes", () => {
  expect(check()).toEqual([]);
});

test.each([
  'import { x } from "../../core/src/inner.ts";',
  'import type { X } from "../../core/src/inner.ts";',
  'export { x } from "../../core/src/inner.ts";',
  'export * from "../../core/src/inner.ts";',
  'await import("../../core/src/inner.ts");',
  "await import(`../../core/src/inner.ts`);",
  'type X = import("../../core/src/inner.ts").X;',
])("a deep import is refused, with its line: %s", (code) => {
  expect(check({ "packages/app/src/new.ts": `// é\n${code}` })).toEqual([
    'packages/app/src/new.ts:2 imports "../../core/src/inner.ts". That is past the door of core. ' +
      "Import packages/core/src/index.ts, and export it there.",
  ]);
});

test.each([
  ["e2e/a.test.ts", "../packages/core/test/help.ts", "past the door of core"],
  ["e2e/a.test.ts", "../packages/app/src/page.tsx", "app has no door"],
  ["packages/core/src/new.ts", "protolane/vite", "by relative path"],
  ["packages/app/src/new.ts", "@protolane/core", "by relative path"],
  ["packages/disk/src/new.ts", "../../core/src/index.ts", "does not list core among the imports of disk"],
  ["packages/disk/src/new.ts", "../../../testing/help.ts", "does not list testing among the imports of disk"],
  ["packages/core/src/new.ts", "./inner.test.ts", "may not import a test"],
  ["packages/core/src/new.ts", "node:fs", "needs Node"],
  ["packages/core/src/new.ts", "fs/promises", "needs Node"],
  ["packages/app/src/new.ts", "./server/main.ts", "needs Node"],
  ["packages/app/src/new.ts", "../../disk/src/index.ts", "needs Node"],
])("%s may not import %s", (path, specifier, problem) => {
  expect(check({ [path]: `import "${specifier}";` })).toEqual([expect.stringContaining(problem)]);
});

test("a cycle is refused, even of types alone", () => {
  const cycle = { "packages/core/src/inner.ts": 'import type { X } from "./index.ts";' };
  expect(check(cycle)).toEqual([expect.stringMatching(/cycle: \S+index.ts → \S+inner.ts → \S+index.ts/)]);
});

test("the table has every package, and no arrow that the code lacks", () => {
  expect(check({ "packages/new/src/index.ts": "", "packages/app/src/server/main.ts": "" })).toEqual([
    "docs/architecture.md has no row for packages/new.",
    "docs/architecture.md lists disk among the imports of app, which does not import it.",
  ]);
});
