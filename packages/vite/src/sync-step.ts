import type { Plugin } from "vite";
import { declareProject } from "../../bundlers/src/index.ts";
import type { SessionOf } from "./session.ts";

/** As in `svelte-kit sync`, `react-router typegen`, `astro sync` and `astro check`. */
const typeCommand = /^(?:sync|typegen|check)$/;

/** Writes the declarations when a framework generates its own types. Such a step reads Vite's config and loads no module. */
export function syncStep(sessionOf: SessionOf): Plugin {
  let declared: Promise<void> | undefined;
  return {
    name: "protolane:sync-step",
    // Other commands declare as they go, and a build would be slowed by the files that it does not import.
    apply: () => process.argv.slice(2).some((word) => typeCommand.test(word)),
    configResolved(config) {
      // Not through Vite's logger, which these steps turn off.
      declared ??= declareProject(sessionOf(config), (text) => console.warn(`[protolane] ${text}`));
      return declared;
    },
  };
}
