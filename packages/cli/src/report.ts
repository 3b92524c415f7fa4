import {
  type Batch,
  createNotice,
  displayPath,
  MissingImportsError,
  mergeErrors,
  warningsOf,
  withImports,
} from "../../compiler/src/index.ts";
import { httpWarningsOf } from "./http-warnings.ts";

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

export type Outcome = Batch & { skipped?: Batch["failures"] };

export function printProblems(outcome: Outcome, product?: string): void {
  for (const problem of describeProblems(outcome, product)) console.error(`${problem}\n`);
}

/** Gives each warning and each mistake once, however many files import it. The skipped files got no `product`. */
export function describeProblems({ schemas, failures, skipped = [] }: Outcome, product = "types"): string[] {
  const problems = withImports(schemas)
    .flatMap((schema) => [...warningsOf(schema), ...httpWarningsOf(schema)])
    .map((warning) => `Warning: ${warning}`);
  const notice = createNotice();
  notice.add(schemas);
  const omitted = notice.take();
  if (omitted) problems.push(`Note: ${omitted}`);

  // What only the skipped files lack joins the error for the others, if there is one, so that one run tells all.
  const lacksImports = failures.some(({ error }) => error instanceof MissingImportsError);
  const errorsOf = (all: Batch["failures"]): string[] =>
    mergeErrors(all.map(({ error }) => error)).map(({ message }) => message);
  if (skipped.length > 0 && !lacksImports) {
    const which = skipped.length === 1 ? displayPath(skipped[0].path) : count(skipped.length, "file");
    problems.push(`Warning: ${which}, which the app does not import, got no ${product}.\n${errorsOf(skipped)}`);
  }
  return [...problems, ...errorsOf([...failures, ...(lacksImports ? skipped : [])])];
}
