import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from "oxc-parser";

/** Files whose scripts lie within markup. */
const component = /\.(vue|svelte|astro)$/;

export const scriptFile = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;

const script = /(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)(.*?)<\/script\s*>|^(\uFEFF?\s*---)(.*?)\n---/gs;

/** A component's scripts, with all else turned to spaces so that every position stays. */
function scriptsOf(text: string): string {
  let scripts = "";
  for (const match of text.matchAll(script)) {
    const start = match.index + (match[1] ?? match[3]).length;
    scripts = `${scripts.padEnd(start - 1)};${match[2] ?? match[4]}`;
  }
  return scripts;
}

/** Raw transfer is twice as fast, and so slow to start that it pays only after about this much text. */
let lengthUntilRaw = rawTransferSupported() ? 400_000 : Number.POSITIVE_INFINITY;

function parse(text: string, lang: ParserOptions["lang"]): ParseResult {
  lengthUntilRaw -= text.length;
  const rawTransfer = lengthUntilRaw < 0;
  try {
    return parseSync("module", text, { lang, sourceType: "module", preserveParens: false, rawTransfer });
  } catch (error) {
    if (!rawTransfer) throw error;
    // It reserves gigabytes of address space, which a machine may refuse.
    lengthUntilRaw = Number.POSITIVE_INFINITY;
    return parse(text, lang);
  }
}

function parseAs(text: string, languages: ("jsx" | "ts" | "tsx")[]): ParseResult | undefined {
  for (const lang of languages) {
    const result = parse(text, lang);
    if (result.errors.length === 0) return result;
  }
  return undefined;
}

/** Parses a file as a person wrote it. It gives nothing if that has a mistake. */
export function parseSource(path: string, text: string): ParseResult | undefined {
  if (component.test(path)) return parseAs(scriptsOf(text), ["ts", "tsx"]);
  return parseAs(text, /\.[cm]?ts$/.test(path) ? ["ts"] : path.endsWith(".tsx") ? ["tsx"] : ["jsx", "tsx"]);
}

/** Parses a module as a bundler has it, where an id says little about the language. */
export function parseModule(code: string, mayHaveTypes = false): ParseResult | undefined {
  // As JavaScript, `f<T>(x)` is two comparisons.
  return parseAs(code, mayHaveTypes ? ["ts", "tsx"] : ["jsx", "ts", "tsx"]);
}
