import { afterEach, describe, expect, test } from "vitest";
import { createProject, proto3, removeProjects } from "../../../../testing/project.ts";
import { failure, needing, resolve } from "../../test/compile.ts";
import { createCompiler, loadProject } from "../index.ts";

afterEach(removeProjects);

const importing = (name, rest = "") => proto3(`${rest} import "${name}";`);
const empty = proto3("");

test("the order is include, buf.yaml, the package's root, parent folders, packages", async () => {
  const order = ["first", "module", "src", "src/shop/v1", "src/shop", "", "node_modules/dep/proto", "node_modules/dep"];
  const copies = order.map((folder) => `${folder}/shared.proto`.replace(/^\//, ""));
  const project = createProject({
    "package.json": { dependencies: { dep: "1" }, protolane: { include: ["first"] } },
    "buf.yaml": "version: v2\nmodules:\n  - path: module\n",
    "src/shop/v1/a.proto": importing("shared.proto", "package shop.v1;"),
    ...Object.fromEntries(copies.map((copy) => [copy, empty])),
  });
  for (const copy of copies) {
    expect(await resolve(project, "src/shop/v1/a.proto")).toEqual(["shop/v1/a.proto", copy]);
    project.remove(copy);
  }
});

describe("Buf workspaces", () => {
  const files = { "api/x/a.proto": importing("y/b.proto"), "vendor/y/b.proto": empty };

  test.each([
    ["v2", { "buf.yaml": "version: v2\nmodules:\n  - path: api\n  - path: vendor\n" }],
    [
      "v1 with buf.work.yaml",
      { "buf.work.yaml": "version: v1\ndirectories: [api, vendor]", "api/buf.yaml": "version: v1" },
    ],
    ["v1beta1", { "buf.yaml": "\ufeffversion: v1beta1\r\nbuild:\r\n  roots: [api, vendor]\r\n" }],
  ])("%s", async (_name, config) => {
    expect(await resolve(createProject({ ...files, ...config }), "api/x/a.proto")).toEqual([
      "x/a.proto",
      "vendor/y/b.proto",
    ]);
  });

  test("a broken buf.yaml is named", async () => {
    await expect(resolve(createProject({ ...files, "buf.yaml": "modules: [" }), "api/x/a.proto")).rejects.toThrow(
      /buf\.yaml/,
    );
  });
});

test("an import may start with a package's name", async () => {
  const project = createProject({
    "a.proto": importing("@acme/api/user.proto"),
    "node_modules/@acme/api/user.proto": empty,
  });
  expect(await resolve(project, "a.proto")).toEqual(["a.proto", "node_modules/@acme/api/user.proto"]);
});

test("a file outside the project finds the project's packages", async () => {
  const project = createProject({
    "web/package.json": { devDependencies: { dep: "1" } },
    "web/node_modules/dep/b.proto": empty,
    "api/a.proto": importing("b.proto"),
  });
  expect(await resolve(project, "api/a.proto", {}, "web")).toEqual(["a.proto", "web/node_modules/dep/b.proto"]);
});

test("a file is named from the root that its imports use", async () => {
  const project = createProject({ "defs/x/a.proto": importing("y/b.proto"), "defs/y/b.proto": empty });
  expect(await resolve(project, "defs/x/a.proto")).toEqual(["x/a.proto", "defs/y/b.proto"]);
});

test("a file may import another of its own name from further up", async () => {
  const project = createProject({ "v2/types.proto": importing("types.proto"), "types.proto": empty });
  expect(await resolve(project, "v2/types.proto")).toEqual(["v2/types.proto", "types.proto"]);
});

test("the search stops at the top of the repository", async () => {
  const project = createProject({
    "repo/.git/HEAD": "",
    "repo/a.proto": needing("b.proto"),
    "b.proto": proto3("message Thing {}"),
  });
  await expect(resolve(project, "repo/a.proto")).rejects.toThrow('Cannot find the import "b.proto"');
});

test("import statements are read as protoc reads them", async () => {
  const project = createProject({
    "a.proto": proto3(`
      // import "commented.proto";
      /* import "commented.proto"; */ import public 'b' /* and */
        ".pro\\x74o"; import weak "süb dir/c.proto";
      option go_package = "import \\"quoted.proto\\"; {";
      message M { string import = 1; string package = 2; }`),
    "b.proto": empty,
    "süb dir/c.proto": empty,
  });
  expect(await resolve(project, "a.proto")).toEqual(["a.proto", "b.proto", "süb dir/c.proto"]);
});

test("a file that is reached by two names and a symlink is one schema", async () => {
  const project = createProject({
    "lib/id.proto": proto3("message Id {}"),
    "lib/near.proto": importing("id.proto"),
    "top.proto": proto3('import "lib/near.proto"; import "linked/id.proto"; message Top { Id id = 1; }'),
  });
  project.link("linked", project.path("lib"));
  const compiler = createCompiler(loadProject(project.root));
  const { imports } = await compiler.compile(project.path("top.proto"));
  expect(imports[1]).toBe(imports[0].imports[0]);
  expect(await compiler.compile(project.path("linked/id.proto"))).toBe(imports[1]);
});

test("a file that both the project and a package have gets advice that works", async () => {
  const http = proto3("package std; message Http {}");
  const project = createProject({
    "package.json": { dependencies: { dep: "1" } },
    "node_modules/dep/std/http.proto": http,
    "node_modules/dep/std/job.proto": importing("std/http.proto", "package std;"),
    "proto/std/http.proto": http,
    "proto/shop/a.proto": importing("std/job.proto", 'package shop; import "std/http.proto";'),
  });
  await expect(resolve(project, "proto/shop/a.proto")).rejects.toThrow(
    /Two copies of std\/http\.proto.* add ".*proto" to/,
  );
  expect(await resolve(project, "proto/shop/a.proto", { include: ["proto"] })).toContain("proto/std/http.proto");
});

describe("an import that can never be found", () => {
  test.each(["../b.proto", "./b.proto", "/b.proto", "x\\\\b.proto"])("%s is refused, as protoc does", async (name) => {
    expect(await failure({ "api/a.proto": importing(name), "b.proto": empty, "api/b.proto": empty })).toContain(
      "Write the path from an import root",
    );
  });

  test("a cycle is spelled out", async () => {
    const message = await failure({ "api/a.proto": importing("b.proto"), "api/b.proto": importing("a.proto") });
    expect(message).toMatch(/cycle: .*a\.proto → .*b\.proto → .*a\.proto/);
  });
});
