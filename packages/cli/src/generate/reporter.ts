import { count } from "../report.ts";

/** How one pass went. */
export interface Pass {
  problems: string[];
  /** Missing if nothing could be written. */
  written?: { summary: string; changed: number };
  /** Whether the cure may lie where nothing is watched, as a package that is yet to be installed does. */
  needsRetry?: boolean;
}

/** Many passes find nothing new, and those say nothing. */
export function createReporter(): { print(pass: Pass): void; hasWritten(): boolean } {
  let last: Pass | undefined;
  let hasWritten = false;
  return {
    hasWritten: () => hasWritten,
    print(pass) {
      const { problems, written } = pass;
      const fresh = problems.filter((problem) => !last?.problems.includes(problem));
      const isNews = fresh.length > 0 || problems.length !== last?.problems.length;
      // What stands in the way is shown whole, and a warning only once.
      for (const problem of written ? fresh : isNews ? problems : []) console.error(`${problem}\n`);
      if (!last) console.log(`${written ? `${written.summary} ` : ""}Watching for changes.`);
      else if (written && (written.changed > 0 || !last.written))
        console.log(`${written.summary} ${count(written.changed, "file")} changed.`);
      hasWritten ||= !!written;
      last = pass;
    },
  };
}
