const protolane = require("protolane/next");

const loader = require.resolve("./shout.js");

module.exports = protolane(
  async () => ({
    trailingSlash: true,
    turbopack: { rules: { "*.txt": { loaders: [loader], as: "*.js" } } },
    webpack(config) {
      config.module.rules.push({ test: /\.txt$/, loader });
      return config;
    },
    rewrites: () => (process.env.NODE_ENV === "development" ? [{ source: "/alias", destination: "/facts" }] : []),
  }),
  { int64: "string", proxy: "localhost:50051" },
);
