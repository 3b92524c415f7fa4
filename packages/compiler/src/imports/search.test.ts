import { homedir } from "node:os";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createProject, proto3, removeProjects } from "../../../../testing/project.ts";
import { compilerOf, needing, resolve, thing } from "../../test/compile.ts";
import { isProto, realPath } from "../files.ts";
import { createCompiler, gatherSchemas, installedAs, loadProject, walk, withImports } from "../index.ts";
import { bufModulesFolder, shippedRoot } from "./shared-files.ts";

afterEach(removeProjects);
afterEach(vi.unstubAllEnvs);

const gitConfig = (url) => ({ "clone/.git/config": url ? `[remote "origin"]\n\turl = ${url}\n` : "" });

/** Where `clone/server/a.proto` finds this import, given `clone/api/x.proto`. */
const found = (name, files) =>
  resolve(
    createProject({ "clone/server/a.proto": needing(name), "clone/api/x.proto": thing, ...files }),
    "clone/server/a.proto",
  ).then(
    ([, path]) => path,
    (error) => error.name,
  );

describe("Go's layouts", () => {
  const kiln = { "clone/go.mod": "module github.com/acme/kiln/v2\n" };

  test.each([
    ["the module's path", "github.com/acme/kiln/v2/api/x.proto", kiln],
    ["the same without its version", "github.com/acme/kiln/api/x.proto", kiln],
    [
      "a go.mod with quotes, comments and CRLF",
      "acme.dev/kiln/api/x.proto",
      { "clone/go.mod": '\ufeff// module no\r\nmodule "acme.dev/kiln" // yes\r\n' },
    ],
    [
      "a module that go.mod replaces",
      "acme.dev/api/x.proto",
      { "clone/server/go.mod": "module acme.dev/server\nreplace (\n  acme.dev/api v1.0.0 => ../api\n)\n" },
    ],
    [
      "a module that go.work uses",
      "acme.dev/api/v3/x.proto",
      { "clone/go.work": "use ./api", "clone/api/go.mod": "module acme.dev/api/v3" },
    ],
  ])("%s", async (_, name, files) => {
    expect(await found(name, files)).toBe("clone/api/x.proto");
  });

  test("vendor/", async () => {
    const path = "clone/vendor/k8s.io/api/x.proto";
    expect(await found("k8s.io/api/x.proto", { ...kiln, [path]: thing })).toBe(path);
  });

  test("another module's file of the same name is not ours", async () => {
    expect(await found("github.com/other/oven/api/x.proto", kiln)).toBe("CompileError");
  });
});

describe("an import that starts with the repository's name", () => {
  test.each([
    ["its folder's", "clone/api/x.proto", gitConfig("https://git.test/acme/kiln")],
    ["its remote's", "kiln/api/x.proto", gitConfig("https://git.test/acme/Kiln.git")],
    ["its remote's, in full", "git.test/acme/kiln/api/x.proto", gitConfig("git@git.test:acme/kiln.git")],
    ["its Go module's, with no git", "kiln/api/x.proto", { "clone/go.mod": "module go.acme.dev/kiln/v3" }],
    ["any, where none is known", "kiln/api/x.proto", gitConfig()],
  ])("%s", async (_, name, files) => {
    expect(await found(name, files)).toBe("clone/api/x.proto");
  });

  test.each([
    ["another name", "oven/api/x.proto", gitConfig("https://git.test/acme/kiln")],
    ["the end of its name", "iln/api/x.proto", gitConfig("https://git.test/acme/kiln")],
    ["a vendor's, where none is known", "google/api/x.proto", gitConfig()],
  ])("but not %s", async (_, name, files) => {
    expect(await found(name, files)).toBe("CompileError");
  });
});

describe("a file elsewhere in the repository, whose path ends in the import", () => {
  const clone = gitConfig("https://git.test/acme/kiln");

  test("is taken if it declares a type that is needed, whatever its namesakes do", async () => {
    expect(await found("x.proto", { ...clone, "clone/a/x.proto": proto3("message Other {}") })).toBe(
      "clone/api/x.proto",
    );
  });

  test.each([
    ["two do", { "clone/a/x.proto": thing }],
    ["its type is of another package", { "clone/api/x.proto": proto3("package other; message Thing {}") }],
  ])("but not if %s", async (_, files) => {
    expect(await found("x.proto", { ...clone, ...files })).toBe("CompileError");
  });

  test("nor for an import that needs no type", async () => {
    const importer = proto3('import "x.proto"; option (x) = 1;');
    expect(await found("x.proto", { ...clone, "clone/server/a.proto": importer })).toBeUndefined();
  });
});

test("the newer places change neither what the older ones find, nor a file's name", async () => {
  const project = createProject({
    "go.mod": "module kiln",
    "package.json": { dependencies: { dep: "1" } },
    "a.proto": proto3('import "kiln/x.proto"; import "kiln/api/y.proto";'),
    "node_modules/dep/kiln/x.proto": thing,
    "vendor/kiln/x.proto": thing,
    "x.proto": thing,
    "api/y.proto": proto3(""),
  });
  const { imports } = await compilerOf(project).compile(project.path("a.proto"));
  expect(imports.map(({ path, desc }) => [path, desc.proto.name])).toEqual([
    [project.path("node_modules/dep/kiln/x.proto"), "kiln/x.proto"],
    [project.path("api/y.proto"), "y.proto"],
  ]);
});

describe("buf's cache", () => {
  const [commit, other] = ["0012e400000000000000000000000000", "f".repeat(32)];
  const module = (name, files, at = commit, digest = "b5") =>
    Object.fromEntries(
      Object.entries({ "../module.yaml": "version: v1", ...files }).map(([path, text]) => [
        join(`cache/v3/modules/${digest}/buf.build/acme/${name}/${at}/files`, path),
        text,
      ]),
    );
  const lock = (...names) =>
    `version: v2\ndeps:\n${names.map((name) => `  - name: buf.build/acme/${name}\n    commit: ${commit}\n`).join("")}`;

  function setUp(files) {
    const project = createProject({ "web/package.json": {}, "api/a.proto": needing("pay/x.proto"), ...files });
    vi.stubEnv("BUF_CACHE_DIR", project.path("cache"));
    return { project, compiler: compilerOf(project, {}, "web") };
  }

  test.each([
    ["b5", lock("pay")],
    ["shake256", `deps:\n  - { remote: buf.build, owner: acme, repository: pay, commit: 0012e400-${commit.slice(8)} }`],
  ])("gives the commit that the lock pins, under %s", async (digest, text) => {
    const files = { "pay/x.proto": thing };
    const { project, compiler } = setUp({
      "api/buf.lock": text,
      ...module("pay", files, other),
      ...module("pay", files, commit, digest),
    });
    const [{ path, desc }] = (await compiler.compile(project.path("api/a.proto"))).imports;
    expect([desc.proto.name, installedAs(path).specifier]).toEqual([
      "pay/x.proto",
      `buf.build/acme/pay/${commit}/pay/x.proto`,
    ]);
  });

  test("but not a download that is unfinished", async () => {
    const { project, compiler } = setUp({ "api/buf.lock": lock("pay"), ...module("pay", { "pay/x.proto": thing }) });
    project.remove(`cache/v3/modules/b5/buf.build/acme/pay/${commit}/module.yaml`);
    await expect(compiler.compile(project.path("api/a.proto"))).rejects.toThrow(/buf build .*buf\.build\/acme\/pay/);
  });

  test("a cached file finds the lock's other modules, also when a bundler asks for it alone", async () => {
    const { project, compiler } = setUp({
      "api/buf.lock": lock("pay", "money"),
      ...module("pay", { "pay/x.proto": proto3('import "money/m.proto"; message Thing { Money m = 1; }') }),
      ...module("money", { "money/m.proto": proto3("message Money {}") }),
    });
    const [pay] = (await compiler.compile(project.path("api/a.proto"))).imports;
    compiler.refresh();
    expect((await compiler.compile(pay.path)).desc.messages[0].fields[0].message.typeName).toBe("Money");
  });

  test("its copy of one of Google's files wins over ours", async () => {
    const { project, compiler } = setUp({
      "api/buf.lock": lock("apis"),
      "api/a.proto": needing("google/type/date.proto", "google.type.Pinned"),
      ...module("apis", { "google/type/date.proto": proto3("package google.type; message Pinned {}") }),
    });
    expect((await compiler.compile(project.path("api/a.proto"))).imports[0].path).toContain(commit);
  });

  test.each([
    [{ BUF_CACHE_DIR: "/b", XDG_CACHE_HOME: "/x" }, "linux", "/b"],
    [{ XDG_CACHE_HOME: "/x", LOCALAPPDATA: "/l" }, "win32", "/x/buf"],
    [{ LOCALAPPDATA: "/l" }, "win32", "/l/buf"],
    [{ BUF_CACHE_DIR: "", LOCALAPPDATA: "/l" }, "darwin", join(realPath(homedir()), ".cache/buf")],
  ])("with %j on %s lies in %s", (env, platform, folder) => {
    expect(bufModulesFolder(env, platform)).toBe(join(folder, "v3/modules"));
  });
});

describe("Google's common files", () => {
  const ownStatus = proto3("package google.rpc; message Status { string mine = 9; }");
  const job = proto3(`package shop; import "google/longrunning/operations.proto";
    message Job { google.longrunning.Operation operation = 1; }`);

  test("all compile with nothing installed", async () => {
    const paths = walk(join(shippedRoot, "google")).filter(isProto);
    const { schemas, failures } = await gatherSchemas(compilerOf(createProject(), { strictImports: true }), paths);
    expect(failures).toEqual([]);
    expect(schemas.map(({ desc }) => desc.name)).toEqual(
      expect.arrayContaining(["google/api/expr/v1alpha1/syntax", "google/rpc/error_details", "google/type/money"]),
    );
  });

  test("yield to the project's copy, even where only one of them imports it", async () => {
    const project = createProject({ "proto/shop/job.proto": job, "proto/google/rpc/status.proto": ownStatus });
    const compiler = compilerOf(project);
    const [operations] = (await compiler.compile(project.path("proto/shop/job.proto"))).imports;
    const { fields } = (await compiler.compile(operations.path)).desc.messages.find(({ name }) => name === "Operation");
    expect(fields.find(({ name }) => name === "error").message.fields.map(({ name }) => name)).toEqual(["mine"]);
    expect(withImports([operations]).map(({ path }) => path)).toContain(project.path("proto/google/rpc/status.proto"));
  });

  test.each(["google/rpc/status.proto", "old/google/rpc/status.proto"])(
    "do not clash with a copy that only one file sees, as %s",
    async (name) => {
      const project = createProject({
        "all.proto": proto3('import "new/job.proto"; import "old/a.proto";'),
        "new/job.proto": job,
        "old/a.proto": needing(name, "google.rpc.Status"),
        "old/google/rpc/status.proto": ownStatus,
      });
      const all = withImports([await compilerOf(project).compile(project.path("all.proto"))]);
      expect(all.map(({ path }) => path).filter((path) => path.endsWith("status.proto"))).toEqual([
        project.path("old/google/rpc/status.proto"),
      ]);
    },
  );

  test("an app gets the project's copy, or else ours", () => {
    const project = createProject({ "package.json": {}, "proto/google/rpc/status.proto": ownStatus });
    const names = ["rpc/status", "rpc/code", "rpc/none", "../google/rpc/code"];
    expect(
      names.map((name) => createCompiler(loadProject(project.root)).findGoogleFile(`google/${name}.proto`)),
    ).toEqual([
      project.path("proto/google/rpc/status.proto"),
      join(shippedRoot, "google/rpc/code.proto"),
      undefined,
      undefined,
    ]);
  });
});
