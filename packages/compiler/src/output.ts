// The only place where files of the user's project are written or removed.
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { signature } from "./emit/header.ts";
import { displayPath, isFile, realPath } from "./files.ts";

/** JSON has no comments, so a source map carries the signature as its first property. */
export const mapSignature = { x_generator: signature };

function isOurs(text: string): boolean {
  return text.startsWith(signature) || text.startsWith(JSON.stringify(mapSignature).slice(0, -1));
}

/** Writes a file unless it already has this text, and says what it did. Throws if someone else's file is there. */
export function writeOutput(path: string, text: string): "created" | "updated" | "unchanged" {
  const before = isFile(path) ? readFileSync(path, "utf8") : undefined;
  if (before === text) return "unchanged";
  // An empty file is what a write that was cut short leaves.
  if (before && !isOurs(before)) {
    throw new Error(`${displayPath(path)} was not written by protolane, so it is left as it is. Move or delete it.`);
  }
  try {
    mkdirSync(dirname(path), { recursive: true });
    replaceWhole(realPath(path), text);
  } catch (error) {
    throw new Error(`Cannot write ${displayPath(path)}: ${(error as Error).message}`);
  }
  return before === undefined ? "created" : "updated";
}

/** Whoever reads the file meanwhile gets the old text or the new, and never a part. */
function replaceWhole(path: string, text: string): void {
  // Watchers take a name that ends in a tilde for an editor's backup, and pass over it.
  const draft = join(dirname(path), `.protolane-${randomUUID()}~`);
  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    // Windows renames nothing over a file that is open, and a folder may allow no new file.
    if (!/^(?:EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
    writeFileSync(path, text);
  }
}

/** Removes a file if we wrote it, and says whether it did. */
export function removeOutput(path: string): boolean {
  if (!isFile(path) || !isOurs(readFileSync(path, "utf8"))) return false;
  rmSync(path, { force: true });
  return true;
}
