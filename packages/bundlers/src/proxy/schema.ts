import type { IncomingMessage } from "node:http";
import {
  findAppImports,
  gatherSchemas,
  isFile,
  isProto,
  listProject,
  realPath,
  serverSchema,
} from "../../../compiler/src/index.ts";
import type { Schema } from "../../../gateway/src/index.ts";
import type { Session } from "../session.ts";

/** The project's services, as the proxy's gateway needs them for REST and for Connect's GET. */
export interface ProxySchema {
  current(): Schema | undefined;
  isNeededBy(request: IncomingMessage): boolean;
  /** Compiles the project, unless nothing has changed since it last did. */
  load(): Promise<void>;
  changed(): void;
}

export function createProxySchema(session: Session, rest: boolean, warnOnce: (text: string) => void): ProxySchema {
  let current: Schema | undefined;
  let loading = Promise.resolve();
  let isStale = true;
  const warn = ({ message }: Error): void => warnOnce(message);

  async function compile(): Promise<void> {
    const { createSchema } = await import("../../../gateway/src/index.ts");
    const { compiler } = session;
    const { files } = listProject(compiler.project);
    const imported = findAppImports(files, compiler, session.declarations().layout).map(({ path }) => path);
    // The app's own come last, and so win where two files define one route.
    const paths = [...files.filter(isProto), ...imported].filter(isFile).map(realPath);
    const { schemas } = await gatherSchemas(compiler, [...new Set(paths.reverse())].reverse());
    current = createSchema(await serverSchema(compiler, schemas), { rest, onProblem: warn });
  }

  return {
    current: () => current,
    isNeededBy: ({ url = "" }) => rest || /[?&]encoding=proto\b/.test(url),
    load() {
      // One after another, so that an older result never replaces a newer.
      if (isStale) loading = loading.then(compile).catch(warn);
      isStale = false;
      return loading;
    },
    changed() {
      isStale = true;
    },
  };
}
