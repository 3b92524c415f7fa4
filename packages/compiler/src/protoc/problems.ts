import type { Problem } from "../compile-error.ts";
import { displayPath } from "../files.ts";
import { guessProblems } from "../source/decode-text.ts";
import type { Source } from "../source/source.ts";
import { indexOfColumn } from "./columns.ts";
import { adviseOnCopies } from "./copies.ts";
import { stagedNames } from "./stage.ts";

const maxProblems = 20;

/** Reads protoc's error output, in terms of the user's files instead of their staged copies. */
export function parseProblems(output: string, staged: Map<string, Source>): Problem[] {
  const unstage = (name: string): string => {
    const source = staged.get(name);
    return source && source.name !== name ? displayPath(source.path) : name;
  };
  const problems = output.split(/\r?\n/).flatMap((row): Problem[] => {
    const [, name, lineText = "1", columnText = "1", message] = row.match(/^([^:]+):(?:(\d+):(\d+):)? (.*)/) ?? [];
    const file = staged.get(name);
    if (!file || message.startsWith("warning: ")) return [];
    const line = Number(lineText) - 1;
    const column = Number(columnText) - 1;
    return [{ file, line, column, message }];
  });
  // A file with mistakes makes every importer fail too, and leaves the names that it defines undefined.
  const echoes = new Set(problems.filter(({ message }) => /had errors\.$/.test(message)).map(({ file }) => file));
  const causes = problems.filter(({ file }) => !echoes.has(file));
  for (const { file, message } of causes) {
    const other = staged.get(message.match(/is already defined in file "(.*)"/)?.[1] ?? "");
    const advice = other && adviseOnCopies(file as Source, other);
    if (advice) return [{ file, line: 0, column: 0, message: advice }];
  }
  const shown = (causes.length > 0 ? causes : problems)
    .slice(0, maxProblems)
    .map(({ file, line, column, message }) => ({
      file,
      line,
      column: indexOfColumn(file.text.split("\n", line + 1)[line] ?? "", column),
      message: message.replace(stagedNames, unstage),
    }));
  // In Shift-JIS and GBK a character may end in the byte of a backslash, which then escapes a quote.
  const guesses = [...new Set(shown.map(({ file }) => file))].flatMap((file) => guessProblems(file).slice(0, 1));
  return [...shown, ...guesses];
}
