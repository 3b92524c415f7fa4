import { memoize } from "../../compiler/src/index.ts";
import type { Host } from "../../optimizer/src/index.ts";
import { protoPathOf } from "./ids.ts";
import type { Session } from "./session.ts";

/** Gives the optimizer the schemas of one build. */
export function createSchemaFinder(session: () => Session): Host["schemaOf"] {
  return memoize(async (id) => {
    const path = protoPathOf(id);
    try {
      return path === undefined ? undefined : await session().compiler.compile(path);
    } catch {
      // A mistake is reported when the file loads.
      return undefined;
    }
  });
}
