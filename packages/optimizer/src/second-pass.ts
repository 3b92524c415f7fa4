// For a bundler that can show its whole graph first, and then take other code for some of the modules.
import type { SourceMap } from "magic-string";
import { isProto } from "../../compiler/src/index.ts";
import { faintSign, plainSign } from "./candidates.ts";
import type { Graph, GraphModule, Host } from "./host.ts";
import type { Link } from "./link/link.ts";
import { createOptimizer, type Optimizer } from "./optimizer.ts";
import { specifiersIn } from "./syntax/outline.ts";

export interface Edit {
  /** The code that it was made from. */
  original: string;
  code: string;
  /** An edit that moves no code has none. */
  map?(): SourceMap;
}

export interface SecondPass {
  /** By the module's id. */
  edits: Map<string, Edit>;
  /** The code of a late module that an edit imports, or another late module. */
  load(id: string): string;
  link: Link;
}

/** Gives nothing for a graph without a .proto module. `canEdit` tells which modules the bundler would take anew. */
export async function planSecondPass(
  graph: Graph,
  host: Host,
  canEdit: (id: string) => boolean,
): Promise<SecondPass | undefined> {
  const modules = [...graph.modules.values()];
  if (!modules.some(({ id }) => isProto(id))) return undefined;
  const optimizer = createOptimizer(host, graph.isClosed);
  const importersOf = (id: string): GraphModule[] => modules.filter(({ imports }) => imports.includes(id));
  const guarded = modules.filter(({ id }) => id.endsWith("/connect-error.js") && isGuarded(id));
  const edits = new Map<string, Edit>();

  function isGuarded(id: string): boolean {
    const folder = id.slice(0, id.lastIndexOf("/") + 1);
    const users = importersOf(id);
    return (
      canEdit(id) &&
      users.length > 0 &&
      users.every((user) => user.id.startsWith(folder) && canEdit(user.id) && redirect(user, optimizer))
    );
  }

  for (const module of modules) {
    const { id } = module;
    const original = guarded.includes(module) ? "" : module.code();
    if (!plainSign.test(original) && (id.includes("node_modules") || !faintSign.test(original))) continue;
    const rewritten = await optimizer.transform(original, id, canEdit(id));
    if (rewritten) edits.set(id, { ...rewritten, original });
  }

  const link = await optimizer.link(graph);
  const load = (id: string): string => optimizer.load(id, link);
  for (const id of edits.keys()) if (!link.compilesIn(id)) edits.delete(id);
  for (const errorClass of link.details === "descriptors" ? [] : guarded) {
    // The class has a stand-in for protobuf-es only once its guard is loaded.
    load(optimizer.resolve("./connect-error.js", errorClass.id) as string);
    for (const module of [errorClass, ...importersOf(errorClass.id)]) {
      edits.set(module.id, redirect(module, optimizer) as Edit);
    }
  }
  return { edits, load, link };
}

/** Has a module import the late modules that stand in for its imports, if there are any. */
function redirect(module: GraphModule, optimizer: Optimizer): Edit | undefined {
  const original = module.code();
  let code = original;
  for (const specifier of specifiersIn(original)) {
    const late = optimizer.resolve(specifier, module.id);
    if (late)
      code = code.replace(/(?<=\bfrom\s*)(["'])(.*?)\1/g, (text, _, from) =>
        from === specifier ? JSON.stringify(late) : text,
      );
  }
  return code === original ? undefined : { original, code };
}
