import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { findRuntime, quietEnv } from "../../../../testing/bun-and-deno.ts";

export const program = findRuntime("bun");
export const within = (project) => ({ cwd: project.root, env: { ...process.env, ...quietEnv } });

export const bun = {
  /** `plugins` is sent as text, so it can use no outer name. Aliases come from tsconfig.json. */
  async build(
    project,
    { entry, options, external, library, sourcemap, minify = true, plugins = (ours) => [ours], more },
  ) {
    const config = {
      entrypoints: [entry],
      outdir: "dist",
      format: library ? "cjs" : "iife",
      sourcemap: sourcemap ? "linked" : "none",
      ...{ external, minify, throw: false },
      ...more,
    };
    const script = `import protolane from "protolane/bun";
      const notes = [];
      console.warn = (text) => notes.push(text);
      const ours = protolane(${JSON.stringify(options)});
      const { logs } = await Bun.build({ ...${JSON.stringify(config)}, plugins: (${plugins})(ours) });
      const texts = (level) => logs.filter((log) => log.level === level).map((log) => Bun.inspect(log));
      console.log(JSON.stringify({ errors: texts("error"), warnings: texts("warn"), notes }));`;
    const { stdout } = await promisify(execFile)(program, ["--no-install", "-e", script], within(project));
    return JSON.parse(stdout);
  },
};
