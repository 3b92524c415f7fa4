import { statSync } from "node:fs";
import { afterEach, expect, test } from "vitest";
import { createProject, proto3, removeProjects, strictOptions } from "../../../testing/project.ts";

afterEach(removeProjects);

const user = proto3("message User { string name = 1; }");
const tsconfig = { compilerOptions: strictOptions, include: ["src"] };
const app = (files) => createProject({ "package.json": { type: "module" }, "tsconfig.json": tsconfig, ...files });

test("a declaration is rewritten only when it changes", () => {
  const project = app({ "user.proto": user });
  expect(project.protolane(["sync"]).stdout).toBe("1 .proto file, 1 declaration written.\n");
  const { mtimeMs } = statSync(project.path("user.proto.d.ts"));
  expect(project.protolane(["sync"]).stdout).toBe("1 .proto file, 0 declarations written.\n");
  expect(statSync(project.path("user.proto.d.ts")).mtimeMs).toBe(mtimeMs);
});

test("our stale files go, and no one else's is touched", () => {
  const theirs = { "mine.proto.d.ts": "// by hand", "orphan.proto.d.ts": "// by hand" };
  const project = app({ "gone.proto": user, "mine.proto": proto3(""), ...theirs });
  project.protolane(["sync"]);
  project.remove("gone.proto");
  const { status, stderr } = project.protolane(["sync"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("mine.proto.d.ts was not written by protolane")]);
  expect(["gone.proto.d.ts", "gone.proto.d.ts.map"].filter(project.has)).toEqual([]);
  expect(Object.keys(theirs).map(project.read)).toEqual(Object.values(theirs));
});

test("a mistake fails the run, keeps the file's last types and stops no other file", () => {
  const project = app({ "a.proto": user });
  project.protolane(["sync"]);
  const { status, stderr } = project.write({ "a.proto": proto3("message {"), "b.proto": user }).protolane(["sync"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^a\.proto:2:9: Expected message name/)]);
  expect([project.has("a.proto.d.ts"), project.has("b.proto.d.ts")]).toEqual([true, true]);
});

test("git ignores the declarations with no change to a tracked file, and what git ignores is not compiled", () => {
  const project = createProject({ "user.proto": user, ".gitignore": "venv/", "venv/broken.proto": "oops" });
  project.run("git", ["init"]);
  expect(project.protolane(["sync"]).status).toBe(0);
  expect(project.has("user.proto.d.ts")).toBe(true);
  expect(project.run("git", ["status", "--short"]).stdout).toBe("?? .gitignore\n?? user.proto\n");
});

test("each project of a monorepo has its own options", () => {
  const big = proto3("message Big { int64 n = 1; }");
  const project = app({
    "package.json": { protolane: {} },
    "big.proto": big,
    "web/package.json": { protolane: { int64: "string" } },
    "web/big.proto": big,
  });
  expect(project.protolane(["sync"]).status).toBe(0);
  expect(project.read("big.proto.d.ts")).toContain("n: bigint;");
  expect(project.read("web/big.proto.d.ts")).toContain("n: string;");
});

test("a root that only holds projects writes nothing with options of its own", () => {
  const project = app({
    "api/big.proto": proto3("message Big { int64 n = 1; }"),
    "web/package.json": { protolane: { int64: "string", include: ["../api"] } },
  });
  project.protolane(["sync"]);
  expect(project.protolane(["sync"]).stdout).toBe("web: 1 .proto file, 0 declarations written.\n");
});

test("what buf.yaml excludes is not compiled", () => {
  const project = app({
    "buf.yaml": "version: v2\nmodules: [{ path: api, excludes: [api/drafts] }]",
    "api/user.proto": user,
    "api/drafts/broken.proto": "oops",
  });
  expect(project.protolane(["sync"]).output).toBe("1 .proto file, 1 declaration written.\n");
});

test("the output of generate is not taken for imports of its sources", () => {
  const project = app({ "pay.proto": proto3('import "google/type/money.proto";') });
  project.protolane(["generate", "--out", "gen"]);
  expect(project.has("gen/google/type/money_pb.js")).toBe(true);
  expect(project.protolane(["sync"]).output).toBe("1 .proto file, 1 declaration written.\n");
});
