import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import protolane from "../../vite/src/index.ts";
import { benchFolder, type Library, roots } from "./places.ts";

/** A script of this package as Vite builds it for production: one minified file. */
export async function bundle(script: string, format: "es" | "iife" = "es"): Promise<string> {
  const { output } = (await build({
    root: benchFolder,
    configFile: false,
    logLevel: "error",
    plugins: [protolane({ include: roots, dts: false })],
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
  return gzipSync(await bundle(`apps/${library}/${app}.js`)).length;
}
