import { displayPath } from "./files.ts";

/** A place in a file. Both numbers start at 0, and columns count UTF-16 code units, as editors do. */
export interface Position {
  line: number;
  column: number;
}

export interface Problem extends Position {
  file: { path: string; text: string };
  message: string;
}

/** Mistakes in .proto files. Its message is ready for a terminal. */
export class CompileError extends Error {
  override name = "CompileError";
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map((problem) => `${headline(problem)}\n${codeFrame(problem)}`).join("\n\n"));
    this.problems = problems;
  }
}

export function errorAt(file: Problem["file"], offset: number, message: string): CompileError {
  return new CompileError([{ file, ...positionAt(file.text, offset), message }]);
}

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, column: lines[lines.length - 1].length };
}

export function place({ file, line, column }: Omit<Problem, "message">): string {
  return `${displayPath(file.path)}:${line + 1}:${column + 1}`;
}

export function headline(problem: Problem): string {
  return printable(`${place(problem)}: ${problem.message}`);
}

const frameWidth = 160;

export function codeFrame({ file, line, column }: Problem): string {
  const first = Math.max(0, line - 2);
  const lines = file.text.split("\n", line + 2).slice(first);
  const gutter = `${first + lines.length}`.length;
  const left = Math.max(0, column - frameWidth / 2 - 20);
  return lines
    .flatMap((text, index) => {
      const shown = printable(text.slice(left, left + frameWidth)).replaceAll("\t", " ");
      const row = `${`${first + index + 1}`.padStart(gutter)} | ${shown}`.trimEnd();
      return first + index === line ? [row, `${" ".repeat(gutter)} | ${" ".repeat(column - left)}^`] : [row];
    })
    .join("\n");
}

/** Keeps text from a file from sending commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\uFFFD");
}
