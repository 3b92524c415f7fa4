import type { Plugin } from "vite";
import { displayPath } from "../../compiler/src/index.ts";

const stub = /\/node\/src\/in-browser\.js$/;

/** Fails a browser's build that uses `protolane/node`. An import in code that only the server runs is gone by then. */
export function nodeInBrowser(): Plugin {
  return {
    name: "protolane:node-in-browser",
    apply: "build",
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) =>
        file.type === "chunk" ? Object.entries(file.modules) : [],
      );
      const [id] = modules.find(([each, { renderedLength }]) => stub.test(each) && renderedLength > 0) ?? [];
      if (!id) return;
      const { importers = [], dynamicImporters = [] } = this.getModuleInfo(id) ?? {};
      const files = [...importers, ...dynamicImporters].map(displayPath).join(", ");
      this.error(
        `${files} imports protolane/node, and a browser cannot speak native gRPC. Move that to code for the server, ` +
          'and call the gateway from the page: createChannel({ baseUrl: "/" }).',
      );
    },
  };
}
