import { afterAll, expect, test } from "vitest";
import { createProject, removeProjects } from "../../../../testing/project.ts";
import { catalogReader, proto3 } from "../../test/support.ts";

afterAll(removeProjects);

const api = (field) => proto3(`package t; message M { string ${field} = 1; } service S { rpc Do(M) returns (M); }`);
const fieldOf = (method) => method.desc.input.fields[0].name;

test("files may share a name and a type, and the one that the app imports reads its traffic", async () => {
  const project = createProject({
    "package.json": {},
    "a/api.proto": api("a"),
    "b/api.proto": api("b"),
    "c/api.proto": api("c"),
  });
  const catalog = await catalogReader(project.root, [project.path("b/api.proto")])();
  expect(catalog.problems).toEqual([]);
  expect(catalog.services.map(({ file }) => file.path).sort()).toEqual(["a/api.proto", "b/api.proto", "c/api.proto"]);
  expect(fieldOf(catalog.findMethod("t.S/Do"))).toBe("b");
  const other = catalog.findMethod("t.S/Do", "a/api.proto");
  expect([fieldOf(other), other.service.registry().getMessage("t.M").fields[0].name]).toEqual(["a", "a"]);
});

test("a broken file is reported, keeps its last schema, and does not hide the others", async () => {
  const project = createProject({ "package.json": {}, "api.proto": api("a"), "never.proto": "message {" });
  const read = catalogReader(project.root);
  expect((await read()).problems).toEqual([expect.stringContaining("never.proto:1:")]);

  project.write({ "api.proto": "syntax = " });
  const broken = await read();
  expect([broken.problems.length, fieldOf(broken.findMethod("t.S/Do"))]).toEqual([2, "a"]);

  project.remove("api.proto");
  expect((await read()).services).toEqual([]);
});

test("the app may import from outside its root and from a package", async () => {
  const project = createProject({ "web/package.json": {}, "api/api.proto": api("a") });
  project.write({
    "web/node_modules/@acme/api/ping.proto": proto3("message P {} service Ping { rpc Do(P) returns (P); }"),
  });
  const imported = ["api/api.proto", "web/node_modules/@acme/api/ping.proto"].map(project.path);
  const catalog = await catalogReader(project.path("web"), imported)();
  expect(catalog.services.map(({ file, names }) => [file.specifier, names.client])).toEqual([
    ["@acme/api/ping.proto", "createPingClient"],
    ["../api/api.proto", "createSClient"],
  ]);
  expect(catalog.findMethod("Ping/Do")).toBeDefined();
});

test("nothing of a file that the dev server refuses is described", async () => {
  const project = createProject({
    "package.json": {},
    "private/secret.proto": proto3("package hidden; /* Confidential */ message S {}"),
    "private/broken.proto": "message Confidential {",
    "open.proto": proto3('import "private/secret.proto"; message O {} service Open { rpc Do(O) returns (O); }'),
    "uses.proto": proto3('import "private/secret.proto"; message U { map<string, hidden.S> s = 1; }'),
    "far.proto": proto3('import "uses.proto"; service Far { rpc Do(U) returns (U); }'),
    "victim.proto": proto3('import "private/broken.proto";'),
  });
  const catalog = await catalogReader(project.root, [], (path) => !path.includes("private/"))();
  expect(catalog.services.map(({ desc }) => desc.name)).toEqual(["Open"]);
  expect(catalog.registry().getMessage("hidden.S")).toBeUndefined();
  expect(catalog.problems.toSorted()).toEqual(
    ["A file that Vite refuses", "far.proto is left out", "uses.proto is left out"].map((text) =>
      expect.stringContaining(text),
    ),
  );
});
