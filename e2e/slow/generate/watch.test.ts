import { spawn } from "node:child_process";
import { once } from "node:events";
import { openSync, readdirSync, readFileSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { createProject, proto3, removeProjects, repository } from "../../../testing/project.ts";

/** Starts a watch that writes to `gen`, in a folder of a new project, and waits for its first pass. */
async function startWatch(files, args = [], folder = ".") {
  const project = createProject({ [`${folder}/package.json`]: {}, ...files });
  const command = [join(repository, "dist/cli/src/main.js"), "generate", "--watch", "--out", "gen", ...args];
  const child = spawn(process.execPath, command, { cwd: project.path(folder) });
  const closed = once(child, "close");
  onTestFinished(() => {
    child.kill("SIGKILL");
    return closed.then(removeProjects);
  });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  await expect.poll(() => log).toContain("Watching for changes.");

  const path = (name) => project.path(`${folder}/gen/${name}`);
  const has = (name) => project.has(`${folder}/gen/${name}`);
  const list = () => (has("") ? readdirSync(path(""), { recursive: true }) : []);
  return {
    project,
    path,
    log: () => log,
    types: (name) => () => (has(`${name}_pb.d.ts`) ? readFileSync(path(`${name}_pb.d.ts`), "utf8") : ""),
    modules: () =>
      list()
        .flatMap((name) => name.match(/(.*)_pb\.js$/)?.[1] ?? [])
        .sort(),
    stop: (signal) => child.kill(signal) && closed,
  };
}

const message = (name, fields = "") => proto3(`message ${name} { ${fields} }`);
const user = (path) => proto3(`import "${path}"; message User { Used used = 1; }`);

test("rewrites only what an edit changes, whole, and says nothing of its own writes", async () => {
  const { project, path, log, stop } = await startWatch({ "a.proto": message("A"), "b.proto": message("B") });
  const stamps = () => ["b_pb.js", "b_pb.d.ts"].map((name) => statSync(path(name)).ctimeMs);
  const [before, old, reader] = [stamps(), project.read("gen/a_pb.js"), openSync(path("a_pb.js"))];

  project.write({ "a.proto": message("A", "string added = 1;") });
  await expect.poll(log).toContain("2 files changed");
  expect(project.read("gen/a_pb.js")).toContain("added");
  // A file that was written in place would have changed under its reader.
  expect(readFileSync(reader, "utf8")).toBe(old);

  project.write({ "a.proto": proto3("// Only types have comments.\nmessage A { string added = 1; }") });
  await expect.poll(log).toContain("1 file changed");
  await stop("SIGTERM");
  expect(stamps()).toEqual(before);
  expect(readdirSync(path("")).sort()).toEqual(["a_pb.d.ts", "a_pb.js", "b_pb.d.ts", "b_pb.js"]);
  expect(log()).toBe(
    "2 modules in gen. Watching for changes.\n2 modules in gen. 2 files changed.\n2 modules in gen. 1 file changed.\n",
  );
});

test.each([[[]], [["proto"]]])("follows files and folders that come and go, with the paths %j", async (args) => {
  const { project, modules } = await startWatch({ "proto/a.proto": message("A") }, args);
  project.write({ "proto/new/deep/b.proto": message("B") });
  await expect.poll(modules).toEqual(["a", "b"]);
  project.write({ "proto/new/deep/c.proto": message("C") });
  await expect.poll(modules).toEqual(["a", "b", "c"]);
  project.write({ "proto/new/a.proto": message("Namesake") });
  await expect.poll(modules).toEqual(["b", "c", "proto/a", "proto/new/a"]);
  project.remove("proto/new");
  await expect.poll(modules).toEqual(["a"]);
  project.remove("proto/a.proto");
  await expect.poll(modules).toEqual([]);
  project.write({ "proto/d.proto": message("D") });
  await expect.poll(modules).toEqual(["d"]);
});

test("follows a file and a folder that are renamed", async () => {
  const { project, modules, types } = await startWatch({ "v1/a.proto": message("A") });
  renameSync(project.path("v1/a.proto"), project.path("v1/b.proto"));
  await expect.poll(modules).toEqual(["b"]);
  renameSync(project.path("v1"), project.path("v2"));
  await expect.poll(() => project.read("gen/b_pb.js")).toContain('Source: "v2/b.proto"');
  project.write({ "v2/b.proto": message("Moved") });
  await expect.poll(types("b")).toContain("Moved");
});

test("gives a skipped file its module once its import is there", async () => {
  const { project, modules, log } = await startWatch({ "a.proto": message("A"), "user.proto": user("used.proto") });
  await expect.poll(log).toContain("got no module");
  expect(modules()).toEqual(["a"]);
  project.write({ "used.proto": message("Used") });
  await expect.poll(modules).toEqual(["a", "used", "user"]);
});

test("an importer follows its import to a new place", async () => {
  const { project } = await startWatch({ "user.proto": user("eu/used.proto"), "eu/used.proto": message("Used") });
  project.write({ "us/used.proto": message("Other") });
  await expect.poll(() => project.read("gen/user_pb.js")).toContain('"./eu/used_pb.js"');
});

test("with paths, it leaves the output of other runs", async () => {
  const { project, modules, log } = await startWatch({ "a/a.proto": message("A"), "b.proto": message("B") }, ["a"]);
  project.protolane(["generate", "--out", "gen", "b.proto"]);
  project.write({ "a/c.proto": message("C") });
  await expect.poll(log).toContain("2 modules");
  expect(modules()).toEqual(["a", "b", "c"]);
});

test("puts back output that was deleted", async () => {
  const { project, modules } = await startWatch({ "a.proto": message("A") });
  project.remove("gen");
  await expect.poll(modules).toEqual(["a"]);
});

test("waits for an import outside the project, in a folder that is missing too, and then follows it", async () => {
  const { project, types, log } = await startWatch({ "app/user.proto": user("shared/v1/used.proto") }, [], "app");
  expect(log()).toMatch(/user\.proto:2:\d+/);
  project.write({ "shared/v1/used.proto": message("Used") });
  await expect.poll(types("app/user")).toContain("Used");
  project.write({ "shared/v1/used.proto": message("Used", "bool added = 1;") });
  await expect.poll(types("used")).toContain("added");
});

test("finds an import in a package that is installed later", async () => {
  const { project, types } = await startWatch({ "user.proto": user("@acme/api/used.proto") });
  project.write({ "node_modules/@acme/api/used.proto": message("Used") });
  await expect.poll(types("user")).toContain("Used");
});

test("follows an editor that saves by rename, again and again", async () => {
  const { project, types } = await startWatch({ "a.proto": message("A") });
  for (const name of ["first", "second"]) {
    project.write({ "a.proto.tmp": message("A", `bool ${name} = 1;`) });
    renameSync(project.path("a.proto.tmp"), project.path("a.proto"));
    await expect.poll(types("a")).toContain(name);
  }
});

test.each([
  ["empties the file", (project) => project.write({ "a.proto": "" })],
  ["moves the file away", (project) => project.remove("a.proto")],
])("writes nothing in between for a slow editor that first %s", async (_, begin) => {
  const { project, log, types, stop } = await startWatch({ "a.proto": message("A") });
  // Once this edit shows, the watch knows the file.
  project.write({ "a.proto": message("A", "bool first = 1;") });
  await expect.poll(log).toContain("changed");
  begin(project);
  await sleep(300);
  project.write({ "a.proto": message("A", "bool second = 1;") });
  await expect.poll(types("a")).toContain("second");
  await stop("SIGTERM");
  expect(log().match(/changed/g)).toHaveLength(2);
});

test("follows the options, and outlives wrong ones", async () => {
  const { project, types, log } = await startWatch(
    { "app/a.proto": message("A", "int64 id = 1;"), "api/b.proto": message("B") },
    [],
    "app",
  );
  project.write({ "app/package.json": { protolane: { int64: "float" } } });
  await expect.poll(log).toContain('The option "int64" in package.json must be');
  project.write({ "app/package.json": { protolane: { int64: "string", include: ["../api"] } } });
  await expect.poll(types("a")).toContain("id: string");
  project.write({ "api/c.proto": message("C") });
  await expect.poll(types("c")).toContain("CCodec");
});

test("shows a mistake once, with its place, keeps the last good output, and says when it is mended", async () => {
  const { project, types, log } = await startWatch({ "a.proto": message("A"), "b.proto": message("B") });
  const good = types("a")();
  project.write({ "b.proto": proto3("message {"), "a.proto": message("Renamed") });
  await expect.poll(log).toContain("nothing was written");
  expect(types("a")()).toBe(good);
  project.write({ "a.proto": message("A"), "b.proto": message("B") });
  await expect.poll(log).toContain("0 files changed");
  expect(log().match(/b\.proto:2:9/g)).toHaveLength(1);
});

test("goes on once someone else's file is out of the way", async () => {
  const { project, types, log } = await startWatch({ "a.proto": message("A"), "gen/a_pb.js": "// theirs" });
  expect([log(), project.read("gen/a_pb.js")]).toEqual([
    expect.stringContaining("not written by protolane"),
    "// theirs",
  ]);
  project.remove("gen/a_pb.js");
  await expect.poll(types("a")).toContain("ACodec");
});

test("in a project with no .proto file yet, it removes nothing and waits", async () => {
  const { project, modules, log } = await startWatch({ "gen/old_pb.js": "// @generated by protolane" });
  expect([log(), modules()]).toEqual([expect.stringContaining("There is no .proto file"), ["old"]]);
  project.write({ "a.proto": message("A") });
  await expect.poll(modules).toEqual(["a"]);
});

test.each(["SIGINT", "SIGTERM"])("%s ends it with the code 0", async (signal) => {
  const { stop } = await startWatch({ "a.proto": message("A") });
  expect(await stop(signal)).toEqual([0, null]);
});
