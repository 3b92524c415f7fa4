import { writeFileSync } from "node:fs";
import { displayPath } from "../../../compiler/src/index.ts";
import type { Move } from "./moves.ts";
import { lineAt, type Script } from "./script.ts";

function textAfter({ text, encoding }: Script, moves: Move[]): string {
  return moves.reduceRight((edited, { mention: { start, specifier }, to }) => {
    const special = { '"': /["\\]/g, "'": /['\\]/g }[text[start - 1]] ?? /[`$\\]/g;
    const literal = Buffer.from(to.replace(special, "\\$&")).toString(encoding);
    return edited.slice(0, start) + literal + edited.slice(start + specifier.length);
  }, text);
}

/** Changes the specifiers, and no other byte. */
export function applyMoves(script: Script, moves: Move[]): void {
  writeFileSync(script.path, textAfter(script, moves), script.encoding);
}

/** Each line that would change, before and after. */
export function showMoves(script: Script, moves: Move[]): string {
  const [before, after] = [script.text, textAfter(script, moves)].map((text) => text.split(/\r\n?|\n/));
  const lines = new Set(moves.map(({ mention }) => lineAt(script, mention.start)));
  return [...lines]
    .map((line) => `${displayPath(script.path)}:${line}\n- ${before[line - 1].trim()}\n+ ${after[line - 1].trim()}\n`)
    .join("");
}
