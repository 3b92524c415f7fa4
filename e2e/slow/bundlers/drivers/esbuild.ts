import { build, context, formatMessages } from "esbuild";
import protolane from "protolane/esbuild";
import { vi } from "vitest";

function configure(project, settings) {
  const {
    entry,
    options,
    alias,
    external,
    library,
    development,
    sourcemap,
    minify = !development,
    plugins = (ours) => [ours],
    more,
  } = settings;
  return {
    absWorkingDir: project.root,
    entryPoints: [entry],
    outfile: "dist/main.js",
    bundle: true,
    ...{ alias, external, sourcemap, minify },
    globalName: library ? "app" : undefined,
    logLevel: options?.optimize === "explain" ? "warning" : "silent",
    plugins: plugins(protolane(options)),
    ...more,
  };
}

const format = (messages) => formatMessages(messages, { kind: "error" });

export const esbuild = {
  async build(project, settings) {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    try {
      const { errors, warnings } = await build(configure(project, settings)).catch((error) => error);
      return { errors: await format(errors), warnings: await format(warnings), notes: warn.mock.calls.flat() };
    } finally {
      warn.mockRestore();
    }
  },
  async watch(project, settings, onBuild) {
    const config = configure(project, settings);
    const tell = {
      name: "tell",
      setup: (build) => build.onEnd(async ({ errors }) => onBuild({ errors: await format(errors) })),
    };
    const watcher = await context({ ...config, plugins: [...config.plugins, tell] });
    await watcher.watch();
    return () => watcher.dispose();
  },
};
