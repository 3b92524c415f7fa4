// Tries the compiler on every file of google-proto-files. Pass a number to draw another sample.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import {
  createCompiler,
  generateFiles,
  isProto,
  loadProject,
  protocBinary,
  protocInclude,
  walk,
  withImports,
  writeOutput,
} from "../../../packages/compiler/src/index.ts";
import { writeParityCheck } from "../../../testing/parity.ts";
import { createProject, packageFolder, removeProjects } from "../../../testing/project.ts";
import { createRandom } from "../../../testing/random-message.ts";

const seed = Number(process.argv[2] ?? 1);
const corpus = packageFolder("google-proto-files");
const paths = walk(corpus).filter(isProto).sort();
const nameOf = (path) => relative(corpus, path);
const project = createProject({ "package.json": { type: "module" } }).install(["google-proto-files", "vite"]);
process.on("exit", removeProjects);

const secondsSince = (start) => (performance.now() - start) / 1000;
const script = (name) => ["--import", import.meta.resolve("tsx"), fileURLToPath(new URL(name, import.meta.url))];

function succeed({ status, stdout, output }) {
  assert.equal(status, 0, output.slice(0, 5000));
  return stdout;
}

async function compile(files) {
  const start = performance.now();
  const all = { schemas: [], failures: [] };
  for await (const { schemas, failures } of createCompiler(loadProject(project.root)).compileAll(files)) {
    all.schemas.push(...schemas);
    all.failures.push(...failures);
  }
  const generated = [...generateFiles(all.schemas, project.root, project.path("gen"))];
  const megabytes = withImports(all.schemas).reduce((sum, { text }) => sum + text.length / 1e6, 0);
  const seconds = secondsSince(start);
  console.log(
    `${files.length} files, ${megabytes.toFixed(0)} MB: ${seconds.toFixed(1)} s, ${(seconds / megabytes).toFixed(2)} s per MB`,
  );
  return { ...all, generated, pace: seconds / megabytes };
}

const eighth = (await compile(paths.filter((_, index) => (index >> 5) % 8 === 0))).pace;
const { schemas, failures, generated, pace } = await compile(paths);
// Quadratic time would make this 8.
assert.ok(pace / eighth < 3, "time must grow linearly");

for (const { path, error } of failures) {
  const { status } = project.run(protocBinary(), [
    `-I${corpus}`,
    `-I${protocInclude}`,
    "-o",
    "plain.binpb",
    nameOf(path),
  ]);
  assert.notEqual(status, 0, `protoc accepts ${nameOf(path)}, but we say:\n${error.message}`);
}
console.log(`${schemas.length} compile. protoc refuses the other ${failures.length} too.`);

for (const { path, text } of generated) if (path.endsWith(".js")) writeOutput(path, text);
const { below } = createRandom(seed);
const modules = generated.map(({ path }) => path).filter((path) => path.endsWith(".js"));
project.write({
  "modules.json": { modules, sample: Array.from({ length: 400 }, () => modules[below(modules.length)]), seed },
});
process.stdout.write(succeed(project.node(script("load.ts"))));

const typed = schemas.filter(
  ({ wellKnown, path, desc }) => !wellKnown && desc.proto.name === nameOf(path) && statSync(path).size < 1e6,
);
const sample = [...new Set(Array.from({ length: 60 }, () => typed[below(typed.length)]))];
const names = sample.map(({ path }) => nameOf(path));
const imports = withImports(sample).filter((schema) => !schema.wellKnown && !sample.includes(schema));
const exported = writeParityCheck(project, {
  roots: [corpus],
  names,
  imports: imports.map(({ desc }) => desc.proto.name),
  specifierOf: (name) => `google-proto-files/${name}`,
});
succeed(project.protolane(["sync"], "."));
for (const compiler of ["typescript", "typescript-5"]) succeed(project.tsc([], ".", compiler));
console.log(`${exported} exports of ${names.length} files have protoc-gen-es's types, under TypeScript 5.9 and 7.`);

project.write({
  "big/package.json": { type: "module" },
  "big/main.js": 'export { createInstancesClient } from "google-proto-files/google/cloud/compute/v1/compute.proto";',
  "big/build.js": `import protolane from "protolane/vite";
    import { build } from "vite";
    await build({ logLevel: "error", plugins: [protolane()], build: { lib: { entry: "main.js", formats: ["es"], fileName: "out" } } });
    console.log(process.resourceUsage().maxRSS * 1024);`,
});
const start = performance.now();
const gigabytes = Number(succeed(project.node(["build.js"], "big"))) / 1e9;
const size = statSync(join(corpus, "google/cloud/compute/v1/compute.proto")).size / 1e6;
console.log(
  `compute.proto, ${size.toFixed(1)} MB, builds in ${secondsSince(start).toFixed(1)} s and ${gigabytes.toFixed(2)} GB.`,
);
assert.ok(secondsSince(start) < 15 && gigabytes < 2, "it must build in under 15 s and 2 GB");
