import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const cacheFolder = fileURLToPath(new URL("../../node_modules/.cache/protolane-go", import.meta.url));

/**
 * The path of the file or folder that `make` writes to `output`, which it does once for these inputs. The result gets
 * its name only when it is whole, so neither an interrupted run nor a parallel one sees half of it.
 */
export async function cached(
  name: string,
  inputs: string[],
  make: (output: string, scratch: string) => Promise<void>,
): Promise<string> {
  const hash = createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
  const path = join(cacheFolder, `${name}-${hash.slice(0, 12)}`);
  if (existsSync(path)) return path;
  mkdirSync(cacheFolder, { recursive: true });
  const scratch = mkdtempSync(join(cacheFolder, "scratch-"));
  try {
    const output = join(scratch, "output");
    await make(output, scratch);
    renameSync(output, path);
  } catch (error) {
    // Renaming a folder fails when another process got there first.
    if (!existsSync(path)) throw error;
  } finally {
    rmSync(scratch, { recursive: true });
  }
  return path;
}
