import { createRequire } from "node:module";
import { join } from "node:path";
import type { OnResolveArgs, OnResolveResult, PluginBuild } from "esbuild";
import { googleImport, isProto } from "../../../compiler/src/index.ts";
import { lateId } from "../../../optimizer/src/index.ts";
import { bareProto } from "../app-imports.ts";
import type { Builder } from "../builder.ts";
import { runtimeImport } from "../ids.ts";

/** Marks the question that we put to the bundler's own resolver. */
const asking = "protolane:asking";

/** Declares what is imported by name, finds Google's files, and finds the runtime for generated code. */
export function resolveNames(build: PluginBuild, builder: Builder): void {
  // A .proto file outside the project may have no node_modules above it.
  build.onResolve({ filter: runtimeImport }, async ({ path, importer, kind }) => {
    if (!isProto(importer) && !lateId.test(importer)) return undefined;
    const found = await build.resolve(path, { kind, resolveDir: builder.root });
    return found.errors.length > 0 ? undefined : found;
  });

  build.onResolve({ filter: bareProto }, async (args) => {
    if (args.pluginData === asking) return undefined;
    await builder.declare(args.path, args.importer);
    const leavesPackages = build.initialOptions.packages === "external";
    return googleImport.test(args.path) || leavesPackages ? findByName(args) : undefined;
  });

  /** An alias or a package wins over Google's files. Node could not import a package's .proto file, so that is bundled too. */
  async function findByName({ path, ...from }: OnResolveArgs): Promise<OnResolveResult | undefined> {
    const { importer, kind, resolveDir } = from;
    const found = await build.resolve(path, { importer, kind, resolveDir, pluginData: asking });
    if (found.errors.length === 0 && !found.external) return found;
    if (found.external && build.initialOptions.external?.some((each) => /\.proto$/i.test(each))) return undefined;
    const file = findInstalled(path, resolveDir) ?? builder.findGoogleFile(path);
    return file ? { path: file } : undefined;
  }
}

function findInstalled(specifier: string, folder: string): string | undefined {
  try {
    return createRequire(join(folder, "importer.js")).resolve(specifier);
  } catch {
    return undefined;
  }
}
