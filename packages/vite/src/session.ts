import type { Logger } from "vite";
import {
  type Compiler,
  type CompilerOptions,
  createCompiler,
  createDeclarationWriter,
  createNotice,
  type DeclarationWriter,
  emitModule,
  installedAs,
  loadProject,
  relativeSpecifier,
  type Schema,
  warningsOf,
} from "../../compiler/src/index.ts";

/** One project's compiler, shared by the browser, SSR and worker builds. */
export interface Session {
  compiler: Compiler;
  declarations(): DeclarationWriter;
  /** A file's module. Its declarations are brought up to date on the way. */
  load(path: string, optimized?: boolean): Promise<string>;
  /** Prints one notice for the imports that these files, and those loaded since the last one, were compiled without. */
  announce(schemas?: Schema[]): void;
  /** Forgets what was read from disk. `configChanged` also reads the options and tsconfig.json again. */
  refresh(configChanged: boolean): void;
}

export type SessionOf = (config: { root: string; logger: Logger }) => Session;

/** Vite's root is not known when the plugin is made, so the session starts at its first use. */
export function createSessions(options: CompilerOptions): SessionOf {
  const sessions = new Map<string, Session>();
  return ({ root, logger }) => {
    const session = sessions.get(root) ?? createSession(root, options, logger);
    sessions.set(root, session);
    return session;
  };
}

function createSession(root: string, options: CompilerOptions, logger: Logger): Session {
  const compiler = createCompiler(loadProject(root, options));
  /** The compiler gives the same schema until its file or an import changes, so a save emits only what it touched. */
  const modules = new WeakMap<Schema, string>();
  const notice = createNotice();
  let writer: DeclarationWriter | undefined;

  function declarations(): DeclarationWriter {
    // The app runs without its types, so a read-only checkout is no reason to fail.
    writer ??= createDeclarationWriter(compiler.project, (error) => logger.warnOnce(`[protolane] ${error.message}`));
    return writer;
  }

  return {
    compiler,
    declarations,
    async load(path, optimized) {
      const schema = await compiler.compile(path);
      // Most installed files are loaded for their options alone. Those whose types are used are declared with their user.
      if (!installedAs(schema.path)) declarations().write(schema);
      if (!modules.has(schema)) {
        for (const warning of warningsOf(schema)) logger.warnOnce(`[protolane] ${warning}`);
        notice.add([schema]);
      }
      const code =
        modules.get(schema) ??
        emitModule(schema, { optimized, module: ({ path }) => relativeSpecifier(schema.path, path) });
      modules.set(schema, code);
      return code;
    },
    announce(schemas = []) {
      notice.add(schemas);
      const text = notice.take();
      if (text) logger.warn(`[protolane] ${text}`);
    },
    refresh(configChanged) {
      if (configChanged) writer = undefined;
      compiler.refresh(configChanged ? loadProject(root, options) : undefined);
    },
  };
}
