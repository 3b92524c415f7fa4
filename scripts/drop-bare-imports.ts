import type { Plugin } from "vite";

/** Removes the `import "x"` that stays where all of x's constants were inlined. No source has one, and esbuild warns of each. */
export function dropBareImports(): Plugin {
  return {
    name: "drop-bare-imports",
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle).filter((file) => file.type === "chunk")) {
        chunk.code = chunk.code.replace(/^(?:import .*;\n)+/, (imports) => imports.replace(/^import ".*\n/gm, ""));
      }
    },
  };
}
