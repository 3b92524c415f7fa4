import { resolve } from "node:path";
import { build, type Plugin } from "vite";

const source = resolve("packages/inspector/src");
const shared = { configFile: false, logLevel: "warn" } as const;

/** Builds what the inspector sends to browsers, each with all that it imports: its page, and its tap for the app. */
export function buildInspector(): Plugin {
  return {
    name: "build-inspector",
    async writeBundle() {
      await build({
        ...shared,
        root: `${source}/page`,
        base: "./",
        build: {
          outDir: resolve("dist/inspector/page"),
          emptyOutDir: true,
          assetsInlineLimit: 0,
          modulePreload: false,
          license: { fileName: "licenses.md" },
          rolldownOptions: {
            output: {
              entryFileNames: "page.js",
              assetFileNames: ({ names }) => (names[0].endsWith(".css") ? "page.css" : "[name][extname]"),
            },
          },
        },
      });
      await build({
        ...shared,
        build: {
          outDir: "dist/inspector",
          emptyOutDir: false,
          minify: false,
          lib: { entry: `${source}/tap/index.ts`, name: "protolaneTap", formats: ["iife"], fileName: () => "tap.js" },
        },
      });
    },
  };
}
