import { afterEach, describe, expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { createProject, proto3, removeProjects, strictOptions } from "../../../testing/project.ts";

afterEach(removeProjects);

test.each([
  [["--version"], 0, `${manifest.version}\n`],
  [["--help"], 0, "Usage: protolane <command>"],
  [["generate", "-h"], 0, "Usage: protolane generate"],
  [[], 2, "Name a command"],
  [["constructor"], 2, 'Unknown command "constructor"'],
  [["sync", "--watch"], 2, "protolane sync --help"],
  [["generate"], 2, "--out <folder>"],
  [["generate", "--out", "gen", "nope.proto"], 2, 'no file or folder "nope.proto"'],
  [["generate", "--watch", "--out", "gen", "nope.proto"], 2, 'no file or folder "nope.proto"'],
  [["generate", "--out", "gen"], 1, "There is no .proto file"],
])("protolane %j exits with %i", (args, code, text) => {
  const { status, stdout, stderr } = createProject({ "package.json": {} }).protolane(args);
  expect([status, code === 0 ? stdout : stderr]).toEqual([code, expect.stringContaining(text)]);
});

const twins = {
  "package.json": { type: "module" },
  "eu/types.proto": proto3("package region.europe; message Tax { int32 percent = 1; }"),
  "us/types.proto": proto3("package region.america; message Tax { string state = 1; }"),
  "bill.proto": proto3(`import "eu/types.proto"; import "us/types.proto"; import "google/protobuf/duration.proto";
    message Bill { region.europe.Tax eu = 1; region.america.Tax us = 2; google.protobuf.Duration due = 3; }`),
};
const printBill = (from) => `import { toJsonString } from "@bufbuild/protobuf";
import { BillCodec, BillSchema } from "${from}";
const bytes = BillCodec.encode({ eu: { percent: 19 }, us: { state: "OR" }, due: { seconds: 5n } });
console.log(toJsonString(BillSchema, BillCodec.decode(bytes)));`;
const bill = '{"eu":{"percent":19},"us":{"state":"OR"},"due":"5s"}\n';

describe("generate", () => {
  test("writes modules that run and type-check with no plugin, and keeps two files of one name apart", () => {
    const project = createProject({
      ...twins,
      "main.js": printBill("./gen/bill_pb.js"),
      "tsconfig.json": {
        compilerOptions: { ...strictOptions, module: "nodenext", moduleResolution: "nodenext", checkJs: true },
      },
    }).install();
    expect(project.protolane(["generate", "--out", "gen"]).output).toBe("4 modules in gen.\n");
    expect(project.node(["main.js"]).output).toBe(bill);
    expect(project.tsc().output).toBe("");
  });

  test("removes its own stale output, and overwrites no one else's", () => {
    const project = createProject({ "a.proto": proto3(""), "b.proto": proto3(""), "gen/other_pb.js": "// theirs" });
    project.protolane(["generate", "--out", "gen"]);
    project.remove("b.proto");
    project.protolane(["generate", "--out", "gen"]);
    expect(["a_pb.js", "b_pb.js", "b_pb.d.ts", "other_pb.js"].filter((name) => project.has(`gen/${name}`))).toEqual([
      "a_pb.js",
      "other_pb.js",
    ]);

    expect(project.write({ "other.proto": proto3("") }).protolane(["generate", "--out", "gen"]).status).toBe(1);
    expect(project.read("gen/other_pb.js")).toBe("// theirs");
  });

  test("does not replace one file's module with its namesake's", () => {
    const project = createProject(twins);
    project.protolane(["generate", "--out", "gen", "eu"]);
    const { status, stderr } = project.protolane(["generate", "--out", "gen", "us"]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("is the module of eu/types.proto")]);
    expect(project.read("gen/types_pb.js")).toContain("region.europe.Tax");
  });

  test("keeps apart members whose JavaScript names are the same, in a file whose name is no URL", () => {
    const project = createProject({
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions: strictOptions, include: ["gen/*.d.ts"] },
      "a#1.proto": `syntax = "proto2"; message A { optional int32 a_b = 1; optional string aB = 2; }
        service S { rpc Get(A) returns (A); rpc get(A) returns (A); }`,
      "main.js": `import { createChannel } from "protolane";
        import { ACodec, createSClient } from "./gen/a_1_pb.js";
        const { aB$, aB } = ACodec.decode(ACodec.encode({ aB$: 1, aB: "two" }));
        console.log(aB$, aB, ...Object.keys(createSClient(createChannel({ baseUrl: "/" }))));`,
    }).install();
    project.protolane(["generate", "--out", "gen"]);
    expect([project.node(["main.js"]).output, project.tsc().output]).toEqual(["1 two get$ get\n", ""]);
  });

  describe("with a file that lacks a type", () => {
    const lacking = proto3('import "vendor/gone.proto"; message Ops { vendor.Gone gone = 1; }');
    const setUp = (files) =>
      createProject({ "package.json": {}, "a.proto": proto3(""), "ops.proto": lacking, ...files });
    const generate = (project, ...paths) => project.protolane(["generate", "--out", "gen", ...paths]);

    test("skips it with a warning, also beside a namesake that the app uses", () => {
      const project = setUp({ "own/ops.proto": proto3(""), "main.js": 'import "./gen/ops_pb.js";' });
      expect(generate(project)).toMatchObject({
        status: 0,
        stdout: "2 modules in gen.\n",
        stderr: expect.stringMatching(
          /^Warning: ops.proto, which the app does not import, got no module.\n.*vendor\/gone/s,
        ),
      });
      expect(generate(project).status).toBe(0);
    });

    test.each([
      ["the app imports its module", { "main.ts": 'import { OpsCodec } from "@/gen/ops_pb";' }, []],
      ["it is among the paths", {}, ["."]],
      ["imports are strict", { "package.json": { protolane: { strictImports: true } } }, []],
    ])("fails if %s", (_, files, paths) => {
      const project = setUp(files);
      expect([generate(project, ...paths).status, project.has("gen")]).toEqual([1, false]);
    });

    test("fails rather than remove its module", () => {
      const project = setUp({ "ops.proto": proto3("") });
      generate(project);
      expect([generate(project.write({ "ops.proto": lacking })).status, project.has("gen/ops_pb.js")]).toEqual([
        1,
        true,
      ]);
    });
  });

  test("warns of each google.api.http rule that does not fit its method", () => {
    const rules = ['get: "/v1/{id}"', 'get: "/v1/{nope}"', 'get: "v1/{id"', 'post: "/v1" body: "gone"'];
    const methods = rules.map((rule, at) => `rpc M${at}(A) returns (A) { option (google.api.http) = { ${rule} }; }`);
    const project = createProject({
      "a.proto": proto3(
        `import "google/api/annotations.proto"; message A { string id = 1; } service S {\n${methods.join("\n")} }`,
      ),
    });
    const { status, stderr } = project.protolane(["generate", "--out", "gen"]);
    expect([status, ...stderr.trim().split("\n\n")]).toEqual([
      0,
      "Warning: a.proto:4:5: The google.api.http option of S.M1 is wrong: A has no field nope.",
      expect.stringMatching(/^Warning: a.proto:5:5: .* "v1\/\{id" is not a path template/),
      "Warning: a.proto:6:5: The google.api.http option of S.M3 is wrong: A has no field gone.",
    ]);
  });

  test("writes nothing if a file has a mistake", () => {
    const project = createProject({ "a.proto": proto3(""), "b.proto": "oops" });
    expect(project.protolane(["generate", "--out", "gen"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("b.proto:1:1"),
    });
    expect(project.has("gen")).toBe(false);
  });
});

describe("node --import protolane/register", () => {
  const run = (project, folder) => project.node(["--import", "protolane/register", "main.js"], folder);

  test("imports files, also from outside the project and with awkward paths", () => {
    const outside = Object.fromEntries(Object.entries(twins).map(([name, text]) => [`100% #1/${name}`, text]));
    const project = createProject({
      ...outside,
      "app/package.json": { type: "module" },
      "app/main.js": printBill("../100%25 %231/bill.proto"),
    });
    expect(run(project.install([], "app"), "app").output).toBe(bill);
  });

  test('follows int64: "string", and so does protobuf-es', () => {
    const project = createProject({
      "package.json": { type: "module", protolane: { int64: "string" } },
      "a.proto": proto3(
        "message A { int64 one = 1; repeated fixed64 many = 2; sint64 kept = 3 [jstype = JS_NORMAL]; map<string, int64> mapped = 4; }",
      ),
      "main.js": `import { fromBinary } from "@bufbuild/protobuf";
        import { ACodec, ASchema } from "./a.proto";
        const bytes = ACodec.encode({ one: "-1", many: ["2"], kept: 3n, mapped: { a: 4n } });
        for (const a of [ACodec.decode(bytes), fromBinary(ASchema, bytes)]) console.log([a.one, a.many[0], a.kept, a.mapped.a]);`,
    });
    expect(run(project.install()).output).toBe("[ '-1', '2', 3n, 4n ]\n".repeat(2));
  });

  test("shows a mistake with its code frame", () => {
    const project = createProject({
      "package.json": { type: "module" },
      "a.proto": proto3("message {"),
      "main.js": 'import "./a.proto";',
    });
    expect(run(project.install())).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.proto:2:9.*\n.*\n2 \| message \{/),
    });
  });
});
