import { type Batch, warningsOf, withImports } from "../../compiler/src/index.ts";

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Shows how far a run is, once it has taken long enough for someone to wonder. */
export function createProgress(verb: string): (done: number, total: number) => void {
  const { isTTY } = process.stderr;
  let next = Date.now() + 1000;
  return (done, total) => {
    if (isTTY && done === total) process.stderr.write("\r\x1b[K");
    if (done === total || Date.now() < next) return;
    // A log file has no line to write over.
    next = Date.now() + (isTTY ? 100 : 3000);
    const text = `${verb} ${done.toLocaleString("en")} of ${count(total, "file")}`;
    process.stderr.write(isTTY ? `\r\x1b[K${text}` : `${text}\n`);
  };
}

/** Prints each warning and each mistake once, however many files import it. */
export function printProblems({ schemas, failures }: Batch): void {
  for (const warning of withImports(schemas).flatMap(warningsOf)) console.error(`Warning: ${warning}\n`);
  for (const message of new Set(failures.map(({ error }) => error.message))) console.error(`${message}\n`);
}
