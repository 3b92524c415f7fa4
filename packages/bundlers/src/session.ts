import {
  type Compiler,
  type CompilerOptions,
  createCompiler,
  createDeclarationWriter,
  createNotice,
  type DeclarationWriter,
  emitModule,
  type Form,
  installedAs,
  loadProject,
  memoize,
  relativeSpecifier,
  type Schema,
  warningsOf,
} from "../../compiler/src/index.ts";

/** One project's compiler, shared by all of its builds. */
export interface Session {
  compiler: Compiler;
  declarations(): DeclarationWriter;
  /** A file's module. Its declarations are brought up to date on the way. */
  load(path: string, form?: Form): Promise<string>;
  /** Prints one notice for the imports that these files, and those loaded since the last one, were compiled without. */
  announce(schemas?: Schema[]): void;
  /** Forgets what was read from disk. `configChanged` also reads the options and tsconfig.json again. */
  refresh(configChanged: boolean): void;
}

/** Paths in `options` are relative to `root`. `warn` gets text that does not name protolane. */
export function createSession(root: string, options: CompilerOptions, warn: (text: string) => void): Session {
  const compiler = createCompiler(loadProject(root, options));
  /** The compiler gives the same schema until its file or an import changes, so a save emits only what it touched. */
  const modules = new WeakMap<Schema, string>();
  const notice = createNotice();
  const warnOnce = memoize(warn);
  let writer: DeclarationWriter | undefined;

  function declarations(): DeclarationWriter {
    // The app runs without its types, so a read-only checkout is no reason to fail.
    writer ??= createDeclarationWriter(compiler.project, (error) => warnOnce(error.message));
    return writer;
  }

  return {
    compiler,
    declarations,
    async load(path, form) {
      const schema = await compiler.compile(path);
      // Most installed files are loaded for their options alone. Those whose types are used are declared with their user.
      if (!installedAs(schema.path)) declarations().write(schema);
      if (!modules.has(schema)) {
        for (const warning of warningsOf(schema)) warnOnce(warning);
        notice.add([schema]);
      }
      const code =
        modules.get(schema) ??
        emitModule(schema, { ...form, module: ({ path }) => relativeSpecifier(schema.path, path) });
      modules.set(schema, code);
      return code;
    },
    announce(schemas = []) {
      notice.add(schemas);
      const text = notice.take();
      if (text) warn(text);
    },
    refresh(configChanged) {
      if (configChanged) writer = undefined;
      compiler.refresh(configChanged ? loadProject(root, options) : undefined);
    },
  };
}
