// A stamp is a file that is written again whenever some others change. It is for a bundler that would not watch those.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { filesChangedSince, memoize, type Snapshot, takeSnapshot } from "../../compiler/src/index.ts";

const POLL_MS = 200;

export interface Stamps {
  /** The path of a file's stamp. */
  of(path: string): string;
  /** Has a file's stamp written once, at the next change to any of `inputs`, which need not exist yet. */
  watch(path: string, inputs: string[]): void;
  close(): void;
}

export function createStamps(): Stamps {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "protolane-")));
  const watched = new Map<string, Snapshot>();
  let count = 0;

  function write(stamp: string): string {
    writeFileSync(stamp, `// ${Date.now()}`);
    return stamp;
  }
  const of = memoize((path) => write(join(folder, `${count++}-${basename(path)}.protolane.js`)));

  const timer = setInterval(() => {
    for (const [path, snapshot] of watched) {
      if (!filesChangedSince(snapshot)) continue;
      watched.delete(path);
      write(of(path));
    }
  }, POLL_MS).unref();

  function close(): void {
    clearInterval(timer);
    process.off("exit", close);
    rmSync(folder, { recursive: true, force: true });
  }
  process.on("exit", close);

  return {
    of,
    watch: (path, inputs) => void watched.set(path, takeSnapshot({ files: new Set(inputs), folders: new Set() })),
    close,
  };
}
