import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect } from "@playwright/test";
import manifest from "../../../package.json" with { type: "json" };
import { freePort } from "../../../testing/ports.ts";
import { createProject, pack, removeProjects } from "../../../testing/project.ts";
import { test as base, pathOf } from "../../backends/fixture.ts";
import { motto, startBackend, startFront } from "./backend.ts";

/** No framework may call home, or look for its updates. */
const offline = {
  CI: "true",
  DO_NOT_TRACK: "1",
  NO_UPDATE_NOTIFIER: "1",
  npm_config_update_notifier: "false",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_HIDE_BANNER: "true",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
};

function filesOf(folder, into = "") {
  const root = pathOf(`../slow/frameworks/${folder}`);
  const names = readdirSync(root, { recursive: true }).filter((name) => statSync(join(root, name)).isFile());
  return Object.fromEntries(names.map((name) => [join(into, name), readFileSync(join(root, name), "utf8")]));
}

export const withMotto = (schema) => schema.replace(/}\s*$/, `  ${motto}\n}\n`);

export const test = base.extend({
  /**
   * Installs a folder of apps/ with the packed product, and puts the files of shared/ in its folder `shared`. Its text may
   * name localhost:50051 for the backend and localhost:8080 for a gateway with the prefix /api, as the docs do. The app
   * itself goes in `folder`, with `versions` in place of its own dependencies'.
   */
  async install({ defer }, use) {
    defer(removeProjects);
    await use(async (name, shared, { folder = "", versions = {} } = {}) => {
      const schema = filesOf("shared");
      const backend = await startBackend(
        createProject({ ...schema, "place.proto": withMotto(schema["place.proto"]) }).root,
      );
      defer(backend.stop);
      const port = await freePort();
      const front = await startFront(backend.address, port);
      defer(front.stop);

      const addressed = (text) =>
        text.replaceAll("localhost:50051", backend.address).replaceAll("localhost:8080", front.address);
      const files = Object.entries({ ...filesOf(`apps/${name}`, folder), ...filesOf("shared", shared) });
      const project = createProject(Object.fromEntries(files.map(([path, text]) => [path, addressed(text)])));

      /** Starts a program with all its children in a group, so that they can be stopped together. */
      function start(command, args, more = {}) {
        const env = { ...process.env, ...offline, HOST: "127.0.0.1", PORT: `${port}`, FORCE_COLOR: undefined, ...more };
        const child = spawn(command, args, {
          cwd: project.path(folder),
          env,
          detached: true,
          stdio: ["ignore", "pipe", "pipe"],
        });
        let output = "";
        for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
        let isOver = false;
        const closed = once(child, "close").finally(() => (isOver = true));
        const stop = async () => {
          if (!isOver) process.kill(-child.pid, "SIGKILL");
          await closed;
        };
        defer(stop);
        return { closed, stop, isOver: () => isOver, output: () => stripVTControlCharacters(output) };
      }

      async function run(command, ...args) {
        const program = start(command, args);
        const [status] = await program.closed;
        return { status, output: program.output() };
      }

      async function succeed(...words) {
        const { status, output } = await run(...words);
        expect(status, `${words.join(" ")}\n${output}`).toBe(0);
        return output;
      }

      /** Runs one of the app's scripts, which listens on $PORT. */
      async function serve(script) {
        // Next's dev server asks the registry for newer releases, and has no switch for that.
        const program = start("npm", ["run", script], { npm_config_registry: `http://127.0.0.1:${await freePort()}` });
        defer(
          () =>
            test.info().status !== test.info().expectedStatus && console.log(`npm run ${script}\n${program.output()}`),
        );
        const url = `http://127.0.0.1:${port}`;
        const answers = () =>
          fetch(url).then(
            (response) => response.text().then(() => response.status !== 503),
            () => false,
          );
        await expect.poll(async () => program.isOver() || answers(), { timeout: 240_000 }).toBe(true);
        expect(program.isOver(), program.output()).toBe(false);
        return { ...program, url, frontUrl: `http://${front.address}` };
      }

      const pinned = Object.entries(versions).map((entry) => entry.join("@"));
      await succeed("npx", "--yes", manifest.packageManager, "add", "--ignore-scripts", pack(), ...pinned);
      return { ...project, run, succeed, serve };
    });
  },
});
