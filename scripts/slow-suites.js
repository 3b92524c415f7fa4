// npm run test:slow [-- name [arguments]]: runs one slow suite, or all of them. It is JavaScript, to run before an install.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { delimiter } from "node:path";
import { nodeFolder } from "./node-release.js";

/** @param {string} name */
const playwright = (name) => `npm run --prefix e2e test -- --config slow --project=${name}`;
const withProtos = "--import tsx --import protolane/register";

/** @type {Record<string, [checks: string, command: string, node?: number]>} */
const suites = {
  docs: ["The docs' samples and links", "npx tsx e2e/slow/docs/main.ts"],
  size: ["The bundles' budgets", "npx tsx packages/bench/src/size-budget.ts"],
  types: [
    "Declarations under tsc and the language server, beside protoc-gen-es's",
    "npx vitest run --config e2e/slow/types/vitest.config.ts",
  ],
  "vite-6": ["The plugin on the oldest Vite that it supports", playwright("vite-6")],
  install: ["Empty projects, from the tarball and from git, with publint and attw", playwright("install")],
  frameworks: [
    "An app in each framework, from the tarball: its types, dev server, edits and production build",
    playwright("frameworks"),
    24,
  ],
  query: ["protolane/query in React, Vue and Svelte: in a browser, on a server, and its types", playwright("query")],
  repositories: ["Go's and buf's layouts through Vite, the command and the import hook", playwright("repositories")],
  generate: [
    "The command's watch, and its output in Jest",
    "npx vitest run --config e2e/slow/generate/vitest.config.ts",
  ],
  optimizer: [
    "Programs built both ways: the corpus, old protobuf-es, sizes, Vue, Svelte and both of Vite's bundlers",
    "npx vitest run --config e2e/slow/optimizer/vitest.config.ts",
  ],
  bundlers: [
    "The same small apps in esbuild, Rolldown, Rollup 4 and 5, webpack, Rspack and Bun",
    "npx vitest run --config e2e/slow/bundlers/vitest.config.ts",
  ],
  corpus: ["Every file of google-proto-files", "npx tsx e2e/slow/corpus/main.ts"],
  conformance: ["Google's conformance runner", "npx tsx e2e/slow/conformance/main.ts"],
  playground: ["Every client on every backend, accessibility, and timeouts", playwright("playground")],
  inspector: ["Explore, capture in every kind of app, copied code, and a flood", playwright("inspector")],
  backends: [
    "gRPC's C core, nginx, HAProxy, HTTPS, origins, the gateway command, and msw in a browser",
    playwright("backends"),
  ],
  protocols: [
    "Each protocol and encoding against connect-go, grpc-go and grpc-gateway, and grpc() in Node, Bun and Deno",
    playwright("protocols"),
  ],
  "msw-3": [
    "The mocks on msw 3, under Node 24",
    "node node_modules/vitest/vitest.mjs run --config e2e/slow/msw-3/vitest.config.ts",
    24,
  ],
  "oldest-connect": [
    "The client, the server and the gateway on the oldest Connect that they support",
    "npx vitest run --config e2e/slow/oldest-connect/vitest.config.ts",
  ],
  load: ["The gateway under 1,000 streams, and its faults", "npx tsx e2e/slow/load/main.ts"],
  chaos: ["The gateway under abuse and a failing backend, with a cap on its memory", "npx tsx e2e/slow/chaos/main.ts"],
  runtimes: [
    "The channel in Node, Bun, Deno, Firefox and WebKit, and the import hook in Bun and Deno",
    playwright("runtimes"),
  ],
  fuzz: ["Each protocol's parsers and the message decoder on random input", `node ${withProtos} e2e/slow/fuzz/main.ts`],
  soak: ["Memory over a long stream and many cancelled calls", `node --expose-gc ${withProtos} e2e/slow/soak/main.ts`],
};

/**
 * @param {string} command
 * @param {string[]} args
 * @param {number} [node] The major version of Node to run it with.
 */
function succeeds(command, args = [], node) {
  const [program, ...words] = command.split(" ");
  const env = node ? { ...process.env, PATH: `${nodeFolder(node)}${delimiter}${process.env.PATH}` } : process.env;
  // On Windows npm and npx are .cmd files, which only a shell can start.
  return (
    spawnSync(program, [...words, ...args], { stdio: "inherit", env, shell: process.platform === "win32" }).status === 0
  );
}

/** @param {string} problem */
function refuse(problem) {
  const list = Object.entries(suites).map(([name, [checks]]) => `  ${name.padEnd(16)}${checks}`);
  console.error(`${problem}\n\nUsage: npm run test:slow [-- name [arguments]]\n\n${list.join("\n")}`);
  process.exit(1);
}

const [wanted, ...args] = process.argv.slice(2);
if (wanted !== undefined && !Object.hasOwn(suites, wanted)) refuse(`There is no slow suite "${wanted}".`);
for (const entry of readdirSync("e2e/slow", { withFileTypes: true })) {
  if (entry.isDirectory() && !Object.hasOwn(suites, entry.name)) {
    refuse(`Nothing would run e2e/slow/${entry.name}. Add it to scripts/slow-suites.js.`);
  }
}
if (!succeeds("npm run setup")) process.exit(1);

const summary = (wanted ? [wanted] : Object.keys(suites)).map((name) => {
  const [checks, command, node] = suites[name];
  console.log(`\n== ${name}: ${checks}\n`);
  const start = Date.now();
  const passed = succeeds(command, args, node);
  if (!passed) process.exitCode = 1;
  return `${passed ? "passed" : "FAILED"}  ${name} (${Math.round((Date.now() - start) / 1000)} s)`;
});
console.log(`\n${summary.join("\n")}`);
