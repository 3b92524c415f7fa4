// The watch polls. That works alike on every disk and in containers, and for paths whose folders do not exist yet.

import { readdirSync, statSync } from "node:fs";
import type { TimerOptions } from "node:timers";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeclaration } from "../declarations/layout.ts";
import { isProto } from "../files.ts";
import { isOutput } from "../generate.ts";

export interface Watched {
  files: Set<string>;
  /** Those in which a .proto file, an output or a folder may come or go. */
  folders: Set<string>;
}

/** For each watched path, a text that changes when it does. */
export interface Snapshot {
  files: Map<string, string>;
  folders: Map<string, { stamp: string; entries: string }>;
}

const blank = "missing or empty";
const pollMs = 100;
/** How long an editor may take between emptying or moving a file and writing it again. */
const savingMs = 1500;
/** How long to put off the work while changes keep coming. */
const longestWaitMs = 3000;

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || (stats.isFile() && stats.size === 0)) return blank;
    // A copy or a checkout may keep the time of modification, but not that of change.
    return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return blank;
  }
}

function entriesOf(folder: string): string {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    const relevant = entries.filter(
      (entry) => entry.isDirectory() || [isProto, isOutput, isDeclaration].some((is) => is(entry.name)),
    );
    return JSON.stringify(relevant.map(({ name }) => name).sort());
  } catch {
    return blank;
  }
}

/** `earlier` spares it the listing of folders that have not changed. */
export function takeSnapshot({ files, folders }: Watched, earlier?: Snapshot): Snapshot {
  const look = (folder: string): { stamp: string; entries: string } => {
    const [stamp, before] = [stampOf(folder), earlier?.folders.get(folder)];
    return before?.stamp === stamp ? before : { stamp, entries: entriesOf(folder) };
  };
  return {
    files: new Map([...files].map((path) => [path, stampOf(path)])),
    folders: new Map([...folders].map((path) => [path, look(path)])),
  };
}

export function filesChangedSince({ files }: Snapshot): boolean {
  return [...files].some(([path, stamp]) => stampOf(path) !== stamp);
}

/** A path that `before` lacks counts too, since it may have changed before anyone knew to watch it. */
function differs(before: Snapshot, now: Snapshot): boolean {
  return (
    [...now.files].some(([path, stamp]) => before.files.get(path) !== stamp) ||
    [...now.folders].some(([path, { entries }]) => before.folders.get(path)?.entries !== entries)
  );
}

function isBeingSaved(before: Snapshot, now: Snapshot): boolean {
  return [...now.files].some(([path, stamp]) => stamp === blank && (before.files.get(path) ?? blank) !== blank);
}

/** Waits until something has changed, or else for `timeoutMs`, and then until the disk is at rest. Gives that state. */
export async function untilChanged(
  watched: Watched,
  before: Snapshot,
  timeoutMs: number,
  timer: TimerOptions,
): Promise<Snapshot> {
  let now = before;
  let pause = pollMs;
  let deadline = performance.now() + timeoutMs;
  let lastChange: number | undefined;
  for (;;) {
    await sleep(pause, undefined, timer);
    const start = performance.now();
    const previous = now;
    now = takeSnapshot(watched, previous);
    if (differs(previous, now)) {
      if (lastChange === undefined) deadline = start + longestWaitMs;
      lastChange = start;
    } else if (lastChange !== undefined && (!isBeingSaved(before, now) || start - lastChange > savingMs)) return now;
    if (start > deadline) return now;
    // However large the project, an idle watch takes a twentieth of one core at most.
    pause = lastChange === undefined ? Math.max(pollMs, 20 * (performance.now() - start)) : pollMs;
  }
}
