import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify, stripVTControlCharacters } from "node:util";

export const playgroundRoot = fileURLToPath(new URL("../../playground", import.meta.url));
const vite = join(playgroundRoot, "node_modules/vite/bin/vite.js");

/** Runs `vite dev` or `vite preview` in the playground, on a free port. */
export async function startPlayground(args = ["dev"], env = {}) {
  const child = spawn(process.execPath, [vite, ...args, "--host", "127.0.0.1", "--port", "0"], {
    cwd: playgroundRoot,
    env: { ...process.env, ...env },
  });
  const exited = once(child, "exit");
  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    function read(chunk) {
      output += stripVTControlCharacters(`${chunk}`);
      const found = /Local: +(http:\S+\/)\s/.exec(output);
      if (found) resolve(found[1]);
    }
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    exited.then(() => reject(new Error(`Vite did not start:\n${output}`)));
  });
  return {
    url,
    output: () => output,
    async stop() {
      child.kill("SIGTERM");
      await exited;
    },
  };
}

/** Builds the playground into a temporary folder. */
export async function buildPlayground() {
  const outDir = await mkdtemp(join(tmpdir(), "protolane-playground-"));
  await promisify(execFile)(process.execPath, [vite, "build", "--outDir", outDir], { cwd: playgroundRoot });
  return { outDir, remove: () => rm(outDir, { recursive: true }) };
}
