import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cp, mkdir, mkdtemp, readdir, realpath, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify, stripVTControlCharacters } from "node:util";

export const playgroundRoot = fileURLToPath(new URL("../../playground", import.meta.url));
const vite = join(playgroundRoot, "node_modules/vite/bin/vite.js");

/** Vite allows one server per project, so each run gets a checkout of its own, and `npm start` may stay up beside it. */
async function copyPlayground() {
  const root = await realpath(await mkdtemp(join(tmpdir(), "protolane-playground-")));
  const generated = ["node_modules", "dist", ".protolane"];
  await cp(playgroundRoot, root, { recursive: true, filter: (path) => !generated.includes(basename(path)) });
  await mkdir(join(root, "node_modules"));
  for (const name of await readdir(join(playgroundRoot, "node_modules"))) {
    if (name.startsWith(".")) continue;
    await symlink(join(playgroundRoot, "node_modules", name), join(root, "node_modules", name), "junction");
  }
  return { root, remove: () => rm(root, { recursive: true, force: true }) };
}

/** Runs `vite dev` or `vite preview` in the playground, on a free port. */
export async function startPlayground(args = ["dev"], env = {}) {
  const { root, remove } = await copyPlayground();
  const child = spawn(process.execPath, [vite, ...args, "--host", "127.0.0.1", "--port", "0"], {
    cwd: root,
    env: { ...process.env, ...env },
  });
  const exited = once(child, "exit").then(remove);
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
  const { root, remove } = await copyPlayground();
  await promisify(execFile)(process.execPath, [vite, "build"], { cwd: root });
  return { outDir: join(root, "dist"), remove };
}
