import { dirname } from "node:path";
import type { Schema } from "../../compiler/src/index.ts";

export interface Resolved {
  id: string;
  external: boolean;
}

/** What the optimizer asks of a bundler, during one build. */
export interface Host {
  /** Whether `import.meta.env.DEV` is false. */
  dropsDevCode: boolean;
  /** Whether a module is TypeScript still, whose types the bundler strips after the optimizer has had it. */
  hasTypes?(id: string): boolean;
  resolve(specifier: string, importer: string): Promise<Resolved | undefined>;
  /** The schema of a .proto module. Any other module has none, and nor has one with a mistake. */
  schemaOf(id: string): Promise<Schema | undefined>;
  /** A module's code, from a bundler that has it all already. Without this, what a module exports is guessed from its file. */
  codeOf?(id: string): string | undefined;
}

/** Resolving runs every plugin, and all but always gives the same for the files of one folder. */
export function oncePerFolder(resolve: Host["resolve"]): Host["resolve"] {
  const known = new Map<string, ReturnType<Host["resolve"]>>();
  return (specifier, importer) => {
    const key = `${dirname(importer)}\n${specifier}`;
    if (!known.has(key)) known.set(key, resolve(specifier, importer));
    return known.get(key) as ReturnType<Host["resolve"]>;
  };
}

export interface GraphModule {
  id: string;
  /** Static and dynamic ones alike. */
  imports: string[];
  isEntry: boolean;
  code(): string;
}

/** Every module of a build, apart from the optimizer's own. */
export interface Graph {
  modules: Map<string, GraphModule>;
  /** Whether the bundle is a whole program: no code outside it gets its values, and it imports none from outside. */
  isClosed: boolean;
}
