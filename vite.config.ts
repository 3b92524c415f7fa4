import { isAbsolute, resolve } from "node:path";
import { defineConfig } from "vitest/config";
import manifest from "./package.json" with { type: "json" };
import protolane from "./packages/vite/src/index.ts";
import { buildInspector } from "./scripts/build-inspector.ts";
import { dropBareImports } from "./scripts/drop-bare-imports.ts";
import { emitTypes } from "./scripts/emit-types.ts";
import { inlineCodes } from "./scripts/inline-codes.ts";
import { inlineConstants } from "./scripts/inline-constants.ts";
import { shipProtos } from "./scripts/ship-protos.ts";

/** `dist/` mirrors `packages/`, so package.json's `exports` is the one list of entry points. */
const sourceOf = (built: string): string => resolve(built.replace("dist/", "packages/").replace(/\.js$/, ".ts"));

const entries = Object.entries(manifest.exports)
  .map(([subpath, built]) => [subpath, typeof built === "string" ? built : built.default])
  .filter(([, built]) => built.endsWith(".js"))
  .map(([subpath, built]) => ({ name: `protolane${subpath.slice(1)}`, source: sourceOf(built) }));

/** What is started, not imported. */
const programs = ["main", "register/node-hooks", "register/worker", "mapper/main"].map((name) =>
  resolve(`packages/cli/src/${name}.ts`),
);

/** What a plugin names by its path. */
const loaders = ["webpack/edit-loader", "next/turbopack/loader", "next/declare"].map((name) =>
  resolve(`packages/bundlers/src/${name}.ts`),
);

export default defineConfig(({ mode }) => ({
  plugins:
    mode === "test"
      ? protolane({ dts: false })
      : [
          emitTypes(entries.map(({ source }) => source)),
          inlineCodes(),
          inlineConstants(),
          dropBareImports(),
          buildInspector(),
          shipProtos(),
        ],
  build: {
    target: "es2022",
    minify: false,
    lib: {
      entry: [
        ...entries.map(({ source }) => source),
        sourceOf(manifest.exports["./node"].browser),
        ...programs,
        ...loaders,
      ],
      formats: ["es"],
    },
    rolldownOptions: {
      // Vite warns that tsc takes most of the build. It does, and that is fine.
      checks: { pluginTimings: false },
      // An app's bundler keeps a variable for each constant that two files share.
      optimization: { inlineConst: { mode: "all" } },
      external: (id) => !id.startsWith(".") && !id.startsWith("\0") && !isAbsolute(id),
      // One file per source file: an app's bundler drops whole files, and a stack trace names real ones.
      output: { preserveModules: true, preserveModulesRoot: "packages", entryFileNames: "[name].js" },
    },
  },
  test: {
    include: ["{packages,scripts}/**/*.test.ts"],
    // Vitest would leave one core idle, though these tests mostly wait for sockets and processes.
    maxWorkers: "100%",
    alias: entries.map(({ name, source }) => ({ find: new RegExp(`^${name}$`), replacement: source })),
    // Generous, because many tests start a process and CI machines are small. No test measures time.
    testTimeout: 30_000,
    hookTimeout: 30_000,
  },
}));
