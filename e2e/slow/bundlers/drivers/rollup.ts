import { nodeResolve } from "@rollup/plugin-node-resolve";
import forRolldown from "protolane/rolldown";
import forRollup from "protolane/rollup";
import * as rolldownApi from "rolldown";
import * as rollupApi from "rollup";

const describe = ({ message, loc, frame }) =>
  `${message}\n${loc ? `${loc.file}:${loc.line}:${loc.column + 1}` : ""}\n${frame}`;

function createDriver(load, pluginsFor, output = { inlineDynamicImports: true }) {
  function configure(project, { entry, external, development, sourcemap, ...settings }, log) {
    return {
      input: project.path(entry),
      external,
      ...pluginsFor(project, settings),
      onLog: (level, { message }) => log[level === "warn" ? "warnings" : "notes"].push(message),
      output: {
        file: project.path("dist/main.js"),
        format: "iife",
        name: "app",
        sourcemap,
        ...output,
      },
    };
  }

  return {
    async build(project, settings) {
      const log = { errors: [], warnings: [], notes: [] };
      const config = configure(project, settings, log);
      try {
        const { rollup, rolldown = rollup } = await load();
        await (await rolldown(config)).write(config.output);
      } catch (error) {
        log.errors = (error.errors ?? [error]).map(describe);
      }
      return log;
    },
    async watch(project, settings, onBuild) {
      const watcher = (await load()).watch(configure(project, settings, { warnings: [], notes: [] }));
      watcher.on("event", ({ code, error }) => {
        if (code === "ERROR") onBuild({ errors: (error.errors ?? [error]).map(describe) });
        if (code === "BUNDLE_END") onBuild({ errors: [] });
      });
      return () => watcher.close();
    },
  };
}

const aliasPlugin = (alias) => ({
  name: "alias",
  resolveId(specifier) {
    const name = Object.keys(alias).find((each) => specifier.startsWith(`${each}/`));
    return name ? alias[name] + specifier.slice(name.length) : null;
  },
});

const rollupPlugins = (project, { options, alias = {} }) => ({
  plugins: [aliasPlugin(alias), nodeResolve({ browser: true }), forRollup({ root: project.root, ...options })],
});

export const rollup = createDriver(() => rollupApi, rollupPlugins);
export const rollup5 = createDriver(() => import("rollup-5"), rollupPlugins);
export const rolldown = createDriver(
  () => rolldownApi,
  (project, { options, alias }) => ({
    cwd: project.root,
    resolve: { alias },
    checks: { pluginTimings: false },
    plugins: [forRolldown(options)],
  }),
  { codeSplitting: false, minify: true },
);
