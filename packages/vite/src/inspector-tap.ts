import type { Environment, Plugin } from "vite";
import { protoId, protoPathOf } from "../../bundlers/src/index.ts";
import type { Inspector } from "../../inspector/src/index.ts";
import { serverImportsPlugin } from "./inspector-server-imports.ts";

export type InspectorOf = (environment: Environment) => Inspector | undefined;

const tapSpecifier = "virtual:protolane-tap";
const tapId = `\0${tapSpecifier}`;
const clientSpecifier = "virtual:protolane-client";
const clientId = `\0${clientSpecifier}`;

/** A module's own export hides one of the same name from `export *`. */
const tappedClient = `import { createChannel as createPlainChannel } from "protolane";
import { tapChannel } from "${tapSpecifier}";

export * from "protolane";

export function createChannel(options) {
  return tapChannel(createPlainChannel(options));
}
`;

/**
 * Puts the inspector's tap into whatever runs in a browser and imports `protolane` or a .proto file. Going by imports,
 * not by HTML, reaches workers, and pages that a framework or a backend renders.
 */
export function tapPlugin(inspectorOf: InspectorOf, onLoad: (path: string) => void): Plugin {
  return {
    name: "protolane:inspector-tap",
    apply: "serve",
    enforce: "pre",
    applyToEnvironment: ({ config }) => config.consumer === "client",

    resolveId: {
      filter: { id: /^(?:protolane|virtual:protolane-tap)$/ },
      handler(specifier, importer, options) {
        // Vite's scan for dependencies has to find the real package.
        if (!inspectorOf(this.environment) || (options as { scan?: boolean }).scan) return;
        if (specifier === tapSpecifier) return tapId;
        if (specifier === "protolane" && importer !== clientId) return clientId;
      },
    },

    load: {
      filter: { id: /virtual:protolane-/ },
      handler(id) {
        if (id === tapId) return inspectorOf(this.environment)?.tapModule();
        if (id === clientId) return tappedClient;
      },
    },

    transform: {
      filter: { id: protoId },
      handler(code, id) {
        const path = protoPathOf(id);
        if (!path || !inspectorOf(this.environment)) return;
        onLoad(path);
        // This is for an app that calls with another client. At the end, it moves no line.
        return { code: `${code}\nimport "${tapSpecifier}";\n`, map: null };
      },
    },
  };
}

/** Puts the inspector's tap into the server code that imports `protolane`. */
export function serverTapPlugins(inspectorOf: InspectorOf, onLoad: (path: string) => void): Plugin[] {
  const modules: Plugin = {
    name: "protolane:inspector-server-tap",
    apply: "serve",
    enforce: "pre",
    applyToEnvironment: ({ config }) => config.consumer === "server",

    resolveId: {
      filter: { id: /^virtual:protolane-(?:tap|client)$/ },
      handler: (specifier) => `\0${specifier}`,
    },

    load: {
      filter: { id: /virtual:protolane-/ },
      handler(id) {
        if (id === tapId) return inspectorOf(this.environment)?.serverTapModule(this.environment.name);
        if (id === clientId) return tappedClient;
      },
    },

    transform: {
      filter: { id: protoId },
      handler(_code, id) {
        const path = protoPathOf(id);
        if (path && inspectorOf(this.environment)) onLoad(path);
      },
    },
  };
  return [modules, serverImportsPlugin(clientSpecifier, (environment) => inspectorOf(environment) !== undefined)];
}
