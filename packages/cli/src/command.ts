/** A subcommand of `protolane`. Each has a file of its own, which is loaded only when it runs. */
export interface Command {
  /** What `--help` prints. */
  help: string;
  /** Gives the exit code. Throws a `UsageError`, or `parseArgs`'s own, if the arguments are wrong. */
  run(args: string[]): Promise<number>;
}

export class UsageError extends Error {}

export function isUsageError(error: unknown): boolean {
  return error instanceof UsageError || /^ERR_PARSE_ARGS_/.test((error as NodeJS.ErrnoException).code ?? "");
}
