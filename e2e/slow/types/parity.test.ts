import { cpSync } from "node:fs";
import { relative, sep } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { walk } from "../../../packages/compiler/src/index.ts";
import { writeParityCheck } from "../../../testing/parity.ts";
import { createProject, fixtures, packageFolder, removeProjects } from "../../../testing/project.ts";

// protoc-gen-es writes invalid TypeScript for the first two, and the version that runs on Node 20 lacks edition 2026.
const withoutOracle = ["awkward/names.proto", "legacy/edges.proto", "editions/e2026.proto"];
const project = createProject({ "package.json": { type: "module", protolane: { include: ["proto"] } } });

beforeAll(() => {
  project.install(["google-proto-files"]);
  cpSync(fixtures, project.path("proto"), { recursive: true });
  const all = walk(fixtures).map((path) => relative(fixtures, path).replaceAll(sep, "/"));
  const exports = writeParityCheck(project, {
    roots: ["proto", packageFolder("google-proto-files")],
    names: all.filter((name) => !withoutOracle.includes(name)),
    imports: ["google/type/money.proto"],
    specifierOf: (name) => `./proto/${name}`,
  });
  expect(exports).toBeGreaterThan(70);
  project.write({
    "others.ts": withoutOracle.map((name, index) => `export * as m${index} from "./proto/${name}";`).join("\n"),
    "awkward.ts": `import { type any as Any, anyCodec, await as Await, ObjectCodec } from "./proto/awkward/names.proto";
      export const decoded: Any = anyCodec.decode(ObjectCodec.encode({ "1st": Await.AWAIT_1, hasOwnProperty: "" } as never));`,
  });
  expect(project.protolane(["sync"]).status).toBe(0);
});

afterAll(removeProjects);

test.each(["typescript", "typescript-5"])(
  "declarations pass, and match protoc-gen-es's, under %s",
  (compiler) => {
    expect(project.tsc([], ".", compiler).output).toBe("");
  },
  120_000,
);
