import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import protolane from "../../vite/src/index.ts";
import { benchFolder, type Library, protoFolder } from "./places.ts";

interface BundleOptions {
  format?: "es" | "iife";
  /** The library's file that `@api` stands for. */
  api?: string;
}

/** A script of this package as Vite builds it for production: one minified file. The peers go without our plugin. */
export async function bundle(
  library: Library,
  script: string,
  { format = "es", api = "api" }: BundleOptions = {},
): Promise<string> {
  const { output } = (await build({
    root: benchFolder,
    configFile: false,
    logLevel: "error",
    plugins: library === "protolane" ? [protolane({ include: [protoFolder], dts: false })] : [],
    resolve: { alias: { "@api": join(benchFolder, "apps", library, `${api}.js`) } },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: join(benchFolder, script),
        preserveEntrySignatures: "strict",
        output: { format },
      },
    },
  })) as Rolldown.RolldownOutput;
  if (output.length !== 1) throw new Error(`${script} makes ${output.length} files, and only one is weighed.`);
  return output[0].code;
}

/** In bytes, at gzip's default level, as Vite reports it. */
export async function gzippedSize(library: Library, app: string): Promise<number> {
  const script = app.startsWith("admin") ? "apps/admin.js" : `apps/${library}/${app}.js`;
  const api = library === "protolane" && app === "admin-with-descriptors" ? "api-with-descriptors" : undefined;
  return gzipSync(await bundle(library, script, { api })).length;
}
