import type { Environment, Plugin } from "vite";

/**
 * Points the server code's imports of `protolane` at `specifier`. Vite hands an external package to Node without asking
 * any plugin, and inlining ours instead would give the app two copies of it.
 */
export function serverImportsPlugin(specifier: string, isOn: (environment: Environment) => boolean): Plugin {
  return {
    name: "protolane:inspector-server-imports",
    apply: "serve",
    // By then TypeScript, JSX and components have become JavaScript.
    enforce: "post",
    applyToEnvironment: ({ config }) => config.consumer === "server",

    transform: {
      filter: { code: /["']protolane["']/ },
      async handler(code, id) {
        if (!isOn(this.environment) || !runsInThisProcess(this.environment) || id.includes(specifier)) return;
        const [{ parseSync }, { default: MagicString }] = await Promise.all([
          import("oxc-parser"),
          import("magic-string"),
        ]);
        const { staticImports, staticExports, dynamicImports } = parseSync("module.js", code).module;
        const all = [...staticImports, ...staticExports.flatMap(({ entries }) => entries), ...dynamicImports];
        const edited = new MagicString(code);
        for (const { moduleRequest: place } of all) {
          if (place && /^(["'])protolane\1$/.test(code.slice(place.start, place.end))) {
            edited.update(place.start + 1, place.end - 1, specifier);
          }
        }
        if (edited.hasChanged()) return { code: edited.toString(), map: edited.generateMap({ hires: "boundary" }) };
      },
    },
  };
}

/** Not `isRunnableDevEnvironment`, which knows only the classes of its own copy of Vite. */
function runsInThisProcess(environment: object): boolean {
  return "runner" in environment;
}
