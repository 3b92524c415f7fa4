import { type Graph, type GraphModule, type Host, planSecondPass, type SecondPass } from "../../optimizer/src/index.ts";
import type { Builder } from "./builder.ts";
import { createSchemaFinder } from "./schema-of.ts";

/** A module of a graph that the bundler has finished. Its id has forward slashes. */
export interface SurveyedModule extends Omit<GraphModule, "imports"> {
  /** An external module's id is its specifier. */
  imports: { specifier: string; id: string; external: boolean }[];
  canEdit: boolean;
  /** Whether its code is TypeScript still. */
  hasTypes?: boolean;
}

export interface Survey {
  modules: SurveyedModule[];
  /** False for a build whose settings let other code at its values. */
  mayBeClosed: boolean;
}

export const toId = (path: string): string => path.replaceAll("\\", "/");

/** The file that a late module lies beside, and what tells it from the others there. */
export function splitLateId(id: string): { path: string; kind: string } {
  const [, path, kind] = /^(.*)\.(\w+)\.protolane\.js$/s.exec(id) ?? [];
  return { path, kind };
}

/** Runs the optimizer on a finished graph, which has the answer to all that it would ask the bundler. */
export function optimizeSurveyed(survey: Survey, builder: Builder): Promise<SecondPass | undefined> {
  const byId = new Map(survey.modules.map((module) => [module.id, module]));
  const all = survey.modules.flatMap(({ imports }) => imports);
  // The optimizer asks where the runtime is, on behalf of modules that do not import it yet.
  const runtime = all.find(({ specifier }) => specifier === "protolane/codegenv1");
  const graph: Graph = {
    modules: new Map(survey.modules.map((each) => [each.id, { ...each, imports: each.imports.map(({ id }) => id) }])),
    isClosed: survey.mayBeClosed && all.every(({ id }) => byId.has(id)),
  };
  const host: Host = {
    dropsDevCode: false,
    hasTypes: (id) => !!byId.get(id)?.hasTypes,
    codeOf: (id) => byId.get(id)?.code(),
    resolve: async (specifier, importer) =>
      specifier === runtime?.specifier
        ? runtime
        : byId.get(importer)?.imports.find((each) => each.specifier === specifier),
    schemaOf: createSchemaFinder(builder.session),
  };
  return planSecondPass(graph, host, (id) => !!byId.get(id)?.canEdit);
}
