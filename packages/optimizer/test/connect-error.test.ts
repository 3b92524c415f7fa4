import { cpSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { buildApp, shopProject } from "../../../testing/both-ways/build.ts";
import { packageFolder, removeProjects } from "../../../testing/project.ts";

afterAll(removeProjects);

const failing = `import { ConnectError } from "@connectrpc/connect";
  const error = new ConnectError("no");
  error.details = [[16, 2], [16], [16, 3]].map((bytes) => ({ type: "shop.Item", value: Uint8Array.from(bytes) }));
  error.details.push({ type: "shop.Order", value: new Uint8Array() });`;
const finding = `${failing} import { ItemSchema } from "./shop.proto";`;
const found = [2, 3].map((count) => ({ $typeName: "shop.Item", name: "", count }));

/** A text of protobuf-es's reader, which only `findDetails` brings into these apps. */
const hasProtobufEs = ({ code }) => code.includes("premature EOF");

test("an app that never looks for details goes without protobuf-es, and a late call says why it fails", async () => {
  const app = await buildApp(shopProject({ "main.js": `${failing} /* findDetails */ report([error, ConnectError]);` }));
  const [error, ConnectError] = await app.run();
  expect(hasProtobufEs(app)).toBe(false);
  expect([error instanceof ConnectError, error.name, error.message]).toEqual([true, "ConnectError", "[unknown] no"]);
  expect(() => error.findDetails({ kind: "message", typeName: "shop.Item" })).toThrow("optimize: false");
});

test("findDetails with a known schema is compiled, and still skips damaged details", async () => {
  const app = await buildApp(shopProject({ "main.js": `${finding} report([error, error?.findDetails(ItemSchema)]);` }));
  const [error, details] = await app.run();
  expect([details, hasProtobufEs(app), app.hasDescriptors]).toEqual([found, false, false]);
  expect(() => error.findDetails({ kind: "message", typeName: "shop.Item" })).toThrow("optimize: false");
});

test("a compiled findDetails gives the details that the app has made", async () => {
  const program = `error.details = [{ desc: { typeName: "shop.Item" }, value: ${JSON.stringify(found[0])} }];
    report(error.findDetails(ItemSchema));`;
  expect(await (await buildApp(shopProject({ "main.js": finding + program }))).run()).toEqual([found[0]]);
});

describe("findDetails works on descriptors", () => {
  test.each([
    ["by a computed name", 'report(error[["find", "Details"].join("")](ItemSchema));'],
    [
      "with a registry",
      'import { createRegistry } from "@bufbuild/protobuf"; report(error.findDetails(createRegistry(ItemSchema)));',
    ],
    [
      "as another object's method",
      "report({ findDetails: (schema) => schema.fields && error.findDetails(schema) }.findDetails(ItemSchema));",
    ],
    [
      "beside other descriptors",
      'import { NoteSchema } from "./note.proto"; globalThis.kept = NoteSchema; report(error.findDetails(ItemSchema));',
    ],
  ])("%s", async (_, program) => {
    expect(await (await buildApp(shopProject({ "main.js": finding + program }))).run()).toEqual(found);
  });
});

describe("a bundle that is not closed keeps all of ConnectError", () => {
  const outside = { name: "outside", resolveId: (id) => (id === "outside" ? { id, external: true } : undefined) };
  test.each([
    ["a library", "", { build: { lib: { entry: "main.js", formats: ["iife"], name: "app" } } }],
    ["a server's", "", { build: { ssr: true }, ssr: { noExternal: true } }],
    ["one with externals", "", { build: { rollupOptions: { external: ["react"] } } }],
    ["one with a plugin's external", 'import "outside";', { plugins: [outside] }],
    ["a federated one", "", { plugins: [{ name: "module-federation-vite" }] }],
    ["one whose entry exports", "export { error };", {}],
    ["one whose entry exports another's", 'export * from "./shop.proto";', {}],
  ])("%s", async (_, more, config) => {
    const app = await buildApp(shopProject({ "main.js": `${failing} report(error); ${more}` }), config);
    expect([hasProtobufEs(app), app.code.includes("optimize: false")]).toEqual([true, false]);
  });
});

test.each([
  ["a newer version", "package.json", (text) => text.replace(/"version": "[^"]*"/, '"version": "2.99.0"')],
  ["a patched copy", "dist/esm/connect-error.js", (text) => `${text}\nConnectError.make = () => create;`],
])("%s of Connect is left alone", async (_, file, change) => {
  const project = shopProject({ "main.js": `${failing} report(error);` });
  const folder = "node_modules/@connectrpc/connect";
  project.remove(folder);
  for (const part of ["package.json", "dist/esm"]) {
    cpSync(`${packageFolder("@connectrpc/connect")}/${part}`, project.path(`${folder}/${part}`), { recursive: true });
  }
  project.write({ [`${folder}/${file}`]: change(project.read(`${folder}/${file}`)) });
  expect(hasProtobufEs(await buildApp(project))).toBe(true);
});
