import { runInThisContext } from "node:vm";
import { gzipSync } from "node:zlib";
import * as newest from "vite";
import protolane from "../../packages/vite/src/index.ts";
import { createProject, proto3 } from "../project.ts";

/**
 * Builds a project's main.js as an app. The program hands what it has made to the global `report`, and `run` gives
 * that. `more` is Vite's configuration, with `optimize` for the plugin.
 */
export async function buildApp(
  project,
  { vite = newest, optimize, include, plugins = [], build: options, ...more } = {},
) {
  const log = [];
  const record = (message) => void log.push(message);
  const result = await vite.build({
    root: project.root,
    configFile: false,
    logLevel: "silent",
    customLogger: { ...vite.createLogger("silent"), info: record, warn: record, warnOnce: record },
    plugins: [...plugins, protolane({ optimize, include, dts: false })],
    ...more,
    build: {
      write: false,
      modulePreload: false,
      ...options,
      rollupOptions: {
        input: project.path("main.js"),
        output: { format: "iife", name: "app" },
        ...options?.rollupOptions,
      },
    },
  });
  const chunks = [result].flat().flatMap(({ output }) => output.filter(({ type }) => type === "chunk"));
  return {
    chunks,
    log: log.filter((line) => line.includes("[protolane]")).join("\n"),
    ...examine(chunks.map((chunk) => chunk.code).join("\n")),
  };
}

/** What tests ask of a bundle. */
export function examine(code) {
  return {
    code,
    size: gzipSync(code).length,
    // A descriptor starts with its file's name. In base64, ".proto" has one of three alignments.
    hasDescriptors: /["'`](C[\w+/]*?(LnByb3Rv|5wcm90b|ucHJvdG)|%0a[\w%./]*?\.proto)/.test(code),
    run: () => new Promise((report) => runInThisContext(`(report) => { ${code}\n}`)(report)),
  };
}

export async function buildBothWays(project, config = {}) {
  return { plain: await buildApp(project, { ...config, optimize: false }), optimized: await buildApp(project, config) };
}

/** A project with the built package, two small schemas and these files. */
export function shopProject(files, packages = []) {
  return createProject({
    "package.json": { type: "module" },
    "shop.proto": proto3(`package shop; import "google/protobuf/timestamp.proto";
      message Item { string name = 1; int32 count = 2; }
      message Order { repeated Item items = 1; google.protobuf.Timestamp placed_at = 2; }
      enum Size { SIZE_UNSPECIFIED = 0; SIZE_LARGE = 1; }
      service Shop { rpc Place(Order) returns (Order); }`),
    "note.proto": proto3(`package note; import "google/protobuf/any.proto";
      message Note { string text = 1; }
      message Parcel { google.protobuf.Any content = 1; }`),
    ...files,
  }).install(packages);
}
