import { isAbsolute } from "node:path";
import type { Compilation, Module, NormalModule } from "webpack";
import { isFederated } from "../federation.ts";
import { type Survey, type SurveyedModule, toId } from "../surveyed.ts";

/** The files whose modules pass the edit loader. */
export const editable = /\.(?:[cm]?[jt]sx?|vue|svelte|mdx)$/;

/** The modules of one layer. Each layer has its own copy of a file, with other code and other imports. */
export interface Layer extends Survey {
  name: string;
  moduleOf: Map<string, Module>;
}

export const layerOf = (module: Module | undefined): string => module?.layer ?? "";

export function surveyLayers(compilation: Compilation): Layer[] {
  const { moduleGraph, options, entries } = compilation;
  const modules = [...compilation.modules].filter((module) => !("externalType" in module || isExternal(module)));
  const names = [...new Set(modules.map(layerOf))];
  const isLibrary = !!options.output.library || [...entries.values()].some((entry) => entry.options.library);
  const isShared =
    isFederated(options.plugins) || options.plugins.some((each) => /^Dll/.test(`${each?.constructor.name}`));
  const starts = [...entries.values()].flatMap(({ dependencies }) => dependencies);
  // Only a library's entries export to anyone.
  const exporting = new Set(isLibrary ? starts.map((start) => moduleGraph.getModule(start)?.identifier()) : []);

  return names.map((name) => {
    const moduleOf = nameModules(modules.filter((module) => layerOf(module) === name));
    const ids = new Map([...moduleOf].map(([id, module]) => [module.identifier(), id]));

    function importsOf(module: Module): SurveyedModule["imports"] {
      const imports = new Map<string, SurveyedModule["imports"][number]>();
      for (const { dependency, module: target } of moduleGraph.getOutgoingConnections(module)) {
        if (!target) continue;
        const specifier = (dependency as { request?: string } | null)?.request ?? "";
        const id = ids.get(target.identifier());
        imports.set(`${specifier} ${id}`, { specifier, id: id ?? specifier, external: id === undefined });
      }
      return [...imports.values()];
    }

    const surveyed = [...moduleOf].map(([id, module]) => ({
      id,
      isEntry: exporting.has(module.identifier()),
      imports: importsOf(module),
      code: () => (isScript(module) ? (module.originalSource()?.source().toString() ?? "") : ""),
      canEdit: isScript(module) && passesEditLoader(module) && id === resourceOf(module),
    }));
    return { name, moduleOf, modules: surveyed, mayBeClosed: names.length === 1 && !isLibrary && !isShared };
  });
}

const isExternal = (module: Module): boolean => module.identifier().startsWith("external ");
const isScript = (module: Module): boolean => module.type.startsWith("javascript/") && isAbsolute(resourceOf(module));

/** A `#` in a path comes after a character that escapes it. */
const resourceOf = (module: Module): string =>
  toId((module as NormalModule).resource ?? "").replace(/[\0\u200b]#/g, "#");

const passesEditLoader = (module: Module): boolean => /webpack[\\/]edit-loader\.js/.test(module.identifier());

/** A script goes by its file, unless other loaders have made a second module of that. */
function nameModules(modules: Module[]): Map<string, Module> {
  const named = new Map<string, Module>();
  for (const module of modules) {
    const resource = resourceOf(module);
    named.set(isScript(module) && !named.has(resource) ? resource : `\0${module.identifier()}?`, module);
  }
  return named;
}
