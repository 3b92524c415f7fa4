import { Code } from "@connectrpc/connect";
import MagicString from "magic-string";
import { parseSync, Visitor } from "oxc-parser";
import type { Plugin } from "vite";

/** Writes each `Code.Internal` as its number, as tsc does for a `const enum`. An app's bundler cannot, and gRPC fixes them. */
export function inlineCodes(): Plugin {
  return {
    name: "inline-codes",
    renderChunk(code, { fileName }) {
      if (!/^import {[^}]*\bCode\b[^}]*} from "@connectrpc\/connect"/m.test(code)) return null;
      const edited = new MagicString(code);
      new Visitor({
        MemberExpression({ start, end }) {
          const [, name = ""] = /^Code\.(\w+)$/.exec(code.slice(start, end)) ?? [];
          if (name in Code) edited.update(start, end, `${Code[name as keyof typeof Code]}`);
        },
      }).visit(parseSync(fileName, code).program);
      return edited.toString();
    },
  };
}
