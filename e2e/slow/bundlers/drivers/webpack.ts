import { createRequire } from "node:module";
import { promisify } from "node:util";

// As a config file in CommonJS gets them.
const require = createRequire(import.meta.url);

function createDriver(name, plugin, typeScriptRules) {
  function createCompiler(
    project,
    { entry, options, alias, external = [], library, development, sourcemap, minify = !development, more },
  ) {
    const bundler = require(name);
    return (bundler.rspack ?? bundler)({
      context: project.root,
      mode: development ? "development" : "production",
      entry: `./${entry}`,
      devtool: sourcemap ? "source-map" : false,
      resolve: { alias },
      externals: external,
      performance: false,
      optimization: { minimize: minify },
      module: { rules: typeScriptRules, parser: { javascript: { dynamicImportMode: "eager" } } },
      output: { path: project.path("dist"), ...(library && { library: "app" }) },
      plugins: [require(plugin)(options)],
      ...more,
    });
  }

  function logOf(stats) {
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    const texts = (list) => list.map(({ message }) => message);
    return { errors: texts(errors), warnings: texts(warnings) };
  }

  return {
    async build(project, settings) {
      const compiler = createCompiler(project, settings);
      const notes = [];
      compiler.hooks.infrastructureLog.tap("test", (origin, _, [text]) => {
        if (origin === "protolane") notes.push(text);
        return true;
      });
      const log = logOf(await promisify(compiler.run.bind(compiler))());
      await promisify(compiler.close.bind(compiler))();
      return { ...log, notes };
    },
    watch(project, settings, onBuild) {
      const watching = createCompiler(project, settings).watch({}, (error, stats) =>
        onBuild(error ? { errors: [error.stack] } : logOf(stats)),
      );
      return () => new Promise((resolve) => watching.close(resolve));
    },
  };
}

export const webpack = createDriver("webpack", "protolane/webpack", []);
export const rspack = createDriver("@rspack/core", "protolane/rspack", [
  { test: /\.ts$/, loader: "builtin:swc-loader", options: { jsc: { parser: { syntax: "typescript" } } } },
]);
