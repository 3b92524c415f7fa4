import { transformSync } from "esbuild";
import { afterAll, expect, onTestFinished } from "vitest";
import { examine } from "../../../testing/both-ways/build.ts";
import { removeProjects } from "../../../testing/project.ts";
import { bun } from "./drivers/bun.ts";
import { esbuild } from "./drivers/esbuild.ts";
import { rolldown, rollup, rollup5 } from "./drivers/rollup.ts";
import { rspack, webpack } from "./drivers/webpack.ts";

afterAll(removeProjects);

/**
 * A driver puts the same settings into its bundler's words, and writes dist/main.js: `entry`, the plugin's `options`,
 * `alias`, `external`, `library`, `development`, `minify` and `sourcemap`. `more` is configuration in the bundler's own words.
 */
const drivers = { esbuild, bun, rolldown, "rollup 4": rollup, "rollup 5": rollup5, webpack, rspack };

function createBundler(name, driver) {
  // Rollup has no minifier of its own.
  const finish = (code) => (name.startsWith("rollup") ? transformSync(code, { minify: true }).code : code);
  const read = (project, log) => ({
    ...log,
    ...(log.errors.length === 0 && examine(finish(project.read("dist/main.js")))),
  });
  const attempt = async (project, settings) =>
    read(project, await driver.build(project, { entry: "main.js", ...settings }));

  async function build(project, settings) {
    const app = await attempt(project, settings);
    expect(app.errors).toEqual([]);
    return { ...app, log: app.notes.join("\n") };
  }

  return {
    name,
    attempt,
    build,
    bothWays: async (project, settings = {}) => ({
      plain: await build(project, { ...settings, options: { ...settings.options, optimize: false } }),
      optimized: await build(project, settings),
    }),
    /** Gives a function that tells what the latest build reports when it runs, or else its errors. */
    async watch(project, settings) {
      let latest = { errors: [] };
      onTestFinished(
        await driver.watch(project, { entry: "main.js", ...settings }, (log) => (latest = read(project, log))),
      );
      return () => (latest.run ? latest.run() : latest.errors.join("\n"));
    },
  };
}

export const bundlers = Object.fromEntries(
  Object.entries(drivers).map(([name, driver]) => [name, createBundler(name, driver)]),
);
