// What a bundler's plugin needs to know of a module, and is not told.
import { parseModule } from "./parse.ts";

/** All that may be the specifier of an `import`, an `export from` or a `require`. */
export function specifiersIn(code: string): string[] {
  const matches = code.matchAll(/\b(?:from|import|require)\s*(?:\(\s*(?:\/\*.*?\*\/\s*)*)?(["'`])(.*?)\1/g);
  return [...new Set([...matches].map(([, , specifier]) => specifier.replace(/\\(?:0|u0000|x00)/, "\0")))];
}

export function mayExport(code: string): boolean {
  const module = parseModule(code)?.module;
  if (!module?.hasModuleSyntax) return /\bexports?\b/.test(code);
  return module.staticExports.some(({ entries }) => entries.length > 0);
}
