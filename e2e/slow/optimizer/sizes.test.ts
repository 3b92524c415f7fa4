import { afterAll, expect, test } from "vitest";
import { createCompiler, exportName, loadProject } from "../../../packages/compiler/src/index.ts";
import { buildBothWays } from "../../../testing/both-ways/build.ts";
import { messagesIn } from "../../../testing/both-ways/programs.ts";
import { createProject, packageFolder, removeProjects } from "../../../testing/project.ts";

afterAll(removeProjects);

const project = createProject({ "package.json": { type: "module" } }).install(["google-proto-files"]);
const compiler = createCompiler(loadProject(project.root));
const every = [
  "create",
  "clone",
  "equals",
  "toBinary",
  "fromBinary",
  "toJson",
  "toJsonString",
  "fromJson",
  "fromJsonString",
];

/** Code that calls these functions on the first messages of a file. */
async function calling(name, functions, count = Number.POSITIVE_INFINITY) {
  const schema = await compiler.compile(`${packageFolder("google-proto-files")}/google/${name}.proto`);
  const module = name.replace(/\W/g, "_");
  const calls = messagesIn([schema])
    .slice(0, count)
    .flatMap(({ message }) =>
      functions.map(
        (each) =>
          `(a, b) => pb.${each}(${module}.${exportName(message, "descriptor")}, a${each === "equals" ? ", b" : ""})`,
      ),
    );
  return `import * as ${module} from ${JSON.stringify(schema.path)}; report([${calls}]);`;
}

const pubsub = "pubsub/v1/pubsub";
const keeping = (name, value) =>
  `import { ${value} } from "google-proto-files/google/${name}.proto"; report(${value});`;

async function ratioOf(...parts) {
  project.write({ "main.js": `import * as pb from "@bufbuild/protobuf";\n${(await Promise.all(parts)).join("\n")}` });
  const { plain, optimized } = await buildBothWays(project);
  return optimized.size / plain.size;
}

test.each([
  ["every function on every message", () => [calling(pubsub, every)]],
  ["every function on a large API", () => [calling("container/v1/cluster_service", every)]],
  ["JSON of a large API", () => [calling("privacy/dlp/v2/dlp", ["create", "toJson", "fromJson"])]],
  [
    "every function on a tiny file, beside other descriptors",
    () => [calling("type/date", every), keeping(pubsub, "Publisher")],
  ],
  [
    "one function on a tiny file, beside other descriptors",
    () => [calling("type/date", ["fromJson"]), keeping("type/money", "MoneySchema")],
  ],
  [
    "a small file whose messages hold those of a file that stays",
    () => [calling("spanner/v1/result_set", every), keeping("spanner/v1/transaction", "TransactionSchema")],
  ],
  [
    "calls that are dropped, beside ones that are not",
    async () => [
      calling(pubsub, every),
      (await calling("container/v1/cluster_service", ["create"], 1)).replace("report(", "("),
    ],
  ],
])("the optimizer adds no more than a fiftieth: %s", async (_, parts) => {
  expect(await ratioOf(...(await parts()))).toBeLessThanOrEqual(1.02);
});

test("an app that reads its descriptors pays for no twins, and gets those smaller", async () => {
  expect(await ratioOf(calling(pubsub, every, 9), keeping(pubsub, "Publisher"))).toBeLessThan(0.95);
});

test("one file's descriptors do not keep another's", async () => {
  expect(await ratioOf(calling(pubsub, ["create"], 9), keeping("type/date", "DateSchema"))).toBeLessThan(0.8);
});
