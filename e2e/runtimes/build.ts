import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import protolane from "protolane/vite";
import { build } from "vite";

/** Makes one production build with an entry for each runtime, and returns its folder, which the caller removes. */
export async function buildApp() {
  const root = fileURLToPath(new URL("app", import.meta.url));
  const outDir = mkdtempSync(join(tmpdir(), "protolane-runtimes-"));
  const input = ["page", "web-worker", "service-worker", "edge", "node"].map((name) => join(root, `${name}.ts`));
  const output = { entryFileNames: "[name].mjs", chunkFileNames: "[name].mjs" };
  await build({
    root,
    configFile: false,
    logLevel: "warn",
    plugins: [protolane({ dts: false })],
    build: { outDir, emptyOutDir: true, rolldownOptions: { input, output, preserveEntrySignatures: "strict" } },
  });
  return outDir;
}
