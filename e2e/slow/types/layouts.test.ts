import { afterEach, describe, expect, test } from "vitest";
import { createProject, proto3, removeProjects, strictOptions } from "../../../testing/project.ts";

afterEach(removeProjects);

const user = proto3("message User { string name = 1; }");
const useUser = (from) => `import { UserCodec } from "${from}";
UserCodec.encode({ name: "a" });
// @ts-expect-error: the types are real, not any
UserCodec.encode({ name: 1 });
`;
const tsconfig = (options = {}) => ({ compilerOptions: { ...strictOptions, ...options }, include: ["src"] });
const nodenext = { module: "nodenext", moduleResolution: "nodenext" };

function expectTypes(project, folder = ".") {
  expect(project.protolane(["sync"], folder)).toMatchObject({ status: 0, stderr: "" });
  expect(project.tsc([], folder).output).toBe("");
}

const app = (files) => createProject({ "package.json": { type: "module" }, "tsconfig.json": tsconfig(), ...files });

describe("tsc sees the types", () => {
  test("under bundler resolution, and after a switch to nodenext", () => {
    const project = app({ "src/user.proto": user, "src/main.ts": useUser("./user.proto") }).install();
    expectTypes(project);
    expect([project.has("src/user.proto.d.ts"), project.has("src/user.d.proto.ts")]).toEqual([true, false]);

    expectTypes(project.write({ "tsconfig.json": tsconfig({ ...nodenext, allowArbitraryExtensions: true }) }));
    expect([project.has("src/user.proto.d.ts"), project.has("src/user.d.proto.ts")]).toEqual([false, true]);
  });

  test("or names the setting that nodenext lacks", () => {
    const project = app({
      "tsconfig.json": tsconfig(nodenext),
      "src/user.proto": user,
      "src/main.ts": useUser("./user.proto"),
    }).install();
    project.protolane(["sync"]);
    expect(project.tsc().output).toContain("allowArbitraryExtensions");
  });

  test("of a file outside the project, with no node_modules above it", () => {
    const project = createProject({
      "api/user.proto": proto3(
        'import "google/protobuf/timestamp.proto"; message User { string name = 1; google.protobuf.Timestamp at = 2; }',
      ),
      "web/package.json": { type: "module" },
      "web/tsconfig.json": tsconfig({ paths: { "@api/*": ["../api/*"] } }),
      "web/src/main.ts": useUser("@api/user.proto"),
    });
    expectTypes(project.install([], "web"), "web");
    // Through its link, pnpm's copy of the package would not find its peers.
    expect(project.read("api/user.proto.d.ts")).not.toContain("web/node_modules");
  });

  test.each([
    ["beside the files", {}, {}],
    ["under nodenext", {}, { ...nodenext, allowArbitraryExtensions: true }],
    ["in a folder", { dts: "types" }, {}],
  ])("of a workspace package with an exports map, and of an alias, %s", (_name, protolane, options) => {
    const project = createProject({
      "api/package.json": { type: "module", exports: { "./*": "./proto/*" } },
      "api/proto/user.proto": user,
      "web/package.json": { type: "module", protolane },
      "web/tsconfig.json": { ...tsconfig({ ...options, paths: { "@/*": ["./src/*"] } }), include: ["src", "types"] },
      "web/src/near.proto": user,
      "web/src/main.ts": useUser("@acme/api/user.proto"),
      "web/src/other.ts": useUser("@/near.proto"),
    }).install([], "web");
    project.link("web/node_modules/@acme/api", project.path("api"));
    expectTypes(project, "web");
    expect(project.tsc([], "web", "typescript-5").output).toBe("");
  });

  test("through a symlink", () => {
    const project = app({ "api/user.proto": user, "src/main.ts": useUser("./link.proto") }).install();
    project.link("src/link.proto", project.path("api/user.proto"));
    expectTypes(project);
  });

  test.each([{}, { ...nodenext, allowArbitraryExtensions: true }])(
    "of packages, without writing to them: %j",
    (options) => {
      const project = app({
        "package.json": { type: "module", dependencies: { api: "1" }, protolane: { include: ["vendor"] } },
        "tsconfig.json": tsconfig(options),
        "node_modules/api/package.json": { exports: { "./user.proto": "./proto/user.proto" } },
        "node_modules/api/proto/user.proto": proto3(
          'import "id.proto"; message User { string name = 1; Id id = 2; } service S { rpc M(Id) returns (Id); }',
        ),
        "vendor/id.proto": proto3("message Id {}"),
        "src/team.proto": proto3('import "user.proto"; message Team { User lead = 1; }'),
        "src/main.ts": useUser("api/user.proto"),
      }).install();
      expectTypes(project);
      expect(project.run("ls", ["node_modules/api/proto"]).stdout).toBe("user.proto\n");
    },
  );

  test("from a folder of their own", () => {
    const project = app({
      "package.json": { type: "module", protolane: { dts: "types" } },
      "tsconfig.json": tsconfig({ rootDirs: [".", "types"] }),
      "src/user.proto": user,
      "src/main.ts": useUser("./user.proto"),
    });
    expectTypes(project.install());
    expect([project.has("src/user.proto.d.ts"), project.has("types/src/user.proto.d.ts")]).toEqual([false, true]);
  });
});
