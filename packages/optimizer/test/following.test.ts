import { afterAll, describe, expect, test } from "vitest";
import { buildApp, buildBothWays, shopProject } from "../../../testing/both-ways/build.ts";
import { removeProjects } from "../../../testing/project.ts";

afterAll(removeProjects);

const imports = 'import { create } from "@bufbuild/protobuf"; import { ItemSchema } from "./shop.proto";';
const item = { $typeName: "shop.Item", name: "", count: 2 };

/** Each is one module of an app, and exports the item that it makes. */
const ways = {
  renamed: `import { create as make } from "@bufbuild/protobuf"; import { ItemSchema as S } from "./shop.proto";
    export default make(S, { count: 2 });`,
  namespaces: `import * as pb from "@bufbuild/protobuf"; import * as shop from "./shop.proto";
    export default pb.create(shop["ItemSchema"], { count: 2 });`,
  pathAlias: `import { create } from "@bufbuild/protobuf"; import { ItemSchema } from "@/shop.proto";
    export default create(ItemSchema, { count: 2 });`,
  constants: `${imports} const make = create, First = ItemSchema;
    export default (() => { const later = () => make(Second, { count: 2 }); const Second = First; return later(); })();`,
  passedOn: `import { make, Thing } from "./relay/outer.js"; export default make(Thing, { count: 2 });`,
  star: `import { create, ItemSchema } from "./relay/stars.js"; export default create(ItemSchema, { count: 2 });`,
  nestedNamespace: `import * as all from "./relay/stars.js"; export default all.create(all.shop.ItemSchema, { count: 2 });`,
  byDefault: `import { create } from "@bufbuild/protobuf"; import Schema from "./relay/inner.ts";
    export default create?.(Schema, { count: 2 });`,
  // The function runs before its own module has begun to.
  cycle: `import made from "./relay/back.js"; ${imports}
    export function make() { return create(ItemSchema, { count: 2 }); } export default made;`,
  takenNames: `${imports} const create$$0 = 2, ItemSchema$$1 = 0; /* 🦀 */ export default create(ItemSchema, { count: create$$0 + ItemSchema$$1 });`,
  typeName: `import { ItemSchema } from "./shop.proto"; export default { $typeName: ItemSchema.typeName, name: "", count: 2 };`,
  serviceName: `import { Shop, SizeSchema } from "./shop.proto";
    export default { $typeName: Shop.typeName.replace("Shop", "Item"), name: SizeSchema.typeName.replace("shop.Size", ""), count: 2 };`,
  // Past this length, the parser hands its trees over in another way.
  long: `/* ${"é".repeat(400_000)} */ ${imports} export default create(ItemSchema, { count: 2 });`,
  inDependency: 'export { default } from "dependency";',
};

test("a schema is followed through names, namespaces, constants and other files", async () => {
  const names = Object.keys(ways);
  const project = shopProject({
    ...Object.fromEntries(names.map((name) => [`${name}.js`, ways[name]])),
    "relay/inner.ts": `import { ItemSchema, type Item } from "../shop.proto"; export { create as build } from "@bufbuild/protobuf";
      export const Alias = ItemSchema as typeof ItemSchema; export default ItemSchema; export type { Item };`,
    "relay/outer.js": 'import { build, Alias } from "./inner.ts"; export { build as make, Alias as Thing };',
    "relay/stars.js": `export * from "./stars.js"; export * from "@bufbuild/protobuf"; export * from "../shop.proto";
      export * as shop from "../shop.proto";`,
    "relay/back.js": 'import { make } from "../cycle.js"; export default make();',
    "node_modules/dependency/package.json": { name: "dependency", type: "module", main: "index.js" },
    "node_modules/dependency/index.js": `${imports.replace("./", "../../")} export default create(ItemSchema, { count: 2 });`,
    "main.js": `${names.map((name) => `import ${name} from "./${name}.js";`).join("")} report({ ${names} });`,
  });
  const app = await buildApp(project, { optimize: "explain", resolve: { alias: { "@": project.root } } });
  expect(app.log).toBe("[protolane] No descriptor stays in the bundle.");
  expect(app.hasDescriptors).toBe(false);
  expect(await app.run()).toEqual(Object.fromEntries(names.map((name) => [name, item])));
});

test("a name that is declared again is not the import", async () => {
  const project = shopProject({
    "main.js": `${imports} const own = (value) => value.own, Own = { own: true }, seen = [];
      ((create) => seen.push(create(Own)))(own);
      (({ a: [{ ItemSchema = Own }] }, ...[create]) => seen.push(create(ItemSchema)))({ a: [{}] }, own);
      (function () { if (Own) { var create = own, ItemSchema = Own; } seen.push(create(ItemSchema)); })();
      (function () { const ItemSchema = Own; seen.push(create(ItemSchema)); function create(value) { return value.own; } })();
      (function create(ItemSchema, again) { again ? create(ItemSchema) : seen.push(ItemSchema.own); })(Own, true);
      for (const [create, ItemSchema] of [[own, Own]]) seen.push(create(ItemSchema));
      try { throw { create: own, ItemSchema: Own }; } catch ({ create, ItemSchema }) { seen.push(create(ItemSchema)); }
      { class ItemSchema { static own = true; static typeName = true; } seen.push(ItemSchema.typeName); }
      switch (create(ItemSchema).count) { case 0: let create = own, ItemSchema = Own; seen.push(create(ItemSchema)); }
      (function (made = create(ItemSchema)) { var create, ItemSchema; seen.push(made.count === 0); })();
      create: { seen.push({ create: own, ItemSchema: Own }.create(Own)); break create; }
      report(seen);`,
  });
  const app = await buildApp(project);
  expect(await app.run()).toEqual(Array(11).fill(true));
  expect(app.hasDescriptors).toBe(false);
});

test("the well-known types and their helpers need no descriptor", async () => {
  const project = shopProject({
    "main.js": `import { create, isMessage, toJson } from "@bufbuild/protobuf";
      import * as wkt from "@bufbuild/protobuf/wkt";
      import { timestampFromMs, timestampNow, anyPack, anyIs, anyUnpack, anyUnpackTo } from "@bufbuild/protobuf/wkt";
      import { ItemSchema, OrderSchema } from "./shop.proto";
      const attempt = (make) => (ms) => { try { return make(ms); } catch { return "throws"; } };
      const times = [0, -0, 1, -1, 999, -1001, 1.5, 1700000000123, NaN, 1e30, "12"];
      const into = create(wkt.AnySchema), packed = anyPack(ItemSchema, create(ItemSchema, { count: 3 }));
      report([
        times.map(attempt({ timestampFromMs }.timestampFromMs)), times.map(attempt(wkt.durationFromMs)),
        wkt.timestampDate(wkt.timestampFromDate(new Date(-5))), isMessage(timestampNow(), wkt.TimestampSchema),
        toJson(wkt.FieldMaskSchema, create(wkt.FieldMaskSchema, { paths: ["a_b"] })), wkt.NullValue.NULL_VALUE,
        anyPack(ItemSchema, create(ItemSchema), into), into, anyIs(packed, ItemSchema), anyUnpack(packed, OrderSchema),
        anyUnpackTo(packed, ItemSchema, create(ItemSchema, { name: "kept" })),
      ]);`,
  });
  const { plain, optimized } = await buildBothWays(project);
  expect(await optimized.run()).toStrictEqual(await plain.run());
  expect([plain.hasDescriptors, optimized.hasDescriptors]).toEqual([true, false]);
});

describe("where a schema is not known for sure, the call is left alone", () => {
  const programs = {
    "a variable": "let S = ItemSchema; S = OrderSchema; report(create(S));",
    "a choice": "report(create(Date.now() ? OrderSchema : ItemSchema));",
    "a spread": "report(create(...[OrderSchema]));",
    "a property of an object":
      'import { schemas } from "./held.js"; schemas.Item = OrderSchema; report(create(schemas.Item));',
  };

  test.each(Object.entries(programs))("%s", async (_, program) => {
    const project = shopProject({
      "held.js": 'import { ItemSchema } from "./shop.proto"; export const schemas = { Item: ItemSchema };',
      "main.js": `${imports} import { OrderSchema } from "./shop.proto"; ${program}`,
    });
    expect(await (await buildApp(project)).run()).toEqual({ $typeName: "shop.Order", items: [] });
  });

  test("a file that another plugin changes", async () => {
    const project = shopProject({
      "relay.js": 'export { create } from "@bufbuild/protobuf"; export * as all from "./shop.proto";',
      "main.js": 'import { create, all } from "./relay.js"; report(create(all.ItemSchema));',
    });
    const mock = 'export const create = (schema) => `mocked ` + schema, all = { ItemSchema: "item" };';
    const plugins = [{ name: "mock", load: (id) => (id.endsWith("relay.js") ? mock : undefined) }];
    expect(await (await buildApp(project, { plugins })).run()).toBe("mocked item");
  });
});

test("a registry is heeded, and one file's descriptors leave another's calls compiled or as they were", async () => {
  const project = shopProject({
    "main.js": `import { create, createRegistry, fromJson, toJson } from "@bufbuild/protobuf";
      import { ItemSchema } from "./shop.proto"; import { ParcelSchema } from "./note.proto";
      const options = { registry: createRegistry(ItemSchema) };
      report(toJson(ParcelSchema, fromJson(ParcelSchema, { content: { "@type": "a/shop.Item", count: 2 } }, options), options));`,
  });
  expect(await (await buildApp(project)).run()).toEqual({
    content: { "@type": "type.googleapis.com/shop.Item", count: 2 },
  });
});

test("optimize takes only its three values", async () => {
  await expect(buildApp(shopProject({}), { optimize: "yes" })).rejects.toThrow(
    'The option "optimize" must be true, false or "explain", not "yes".',
  );
});

test("a descriptor that stays has the same bytes, and none of its text is code", async () => {
  const project = shopProject({
    "odd.proto": String.raw`syntax = "proto2"; message Odd {
      ${Array.from({ length: 40 }, (_, index) => `optional string some_field_${index} = ${index + 2};`).join("")}
      optional string text = 1 [default = "%41 %u0041 </script> \"\\ é🦀 import.meta.env"];
      optional bytes all = 536870911 [default = "\0\377"]; }`,
    "main.js": `import { toBinary } from "@bufbuild/protobuf"; import { FileDescriptorProtoSchema } from "@bufbuild/protobuf/wkt";
      import { file_odd } from "./odd.proto"; report(toBinary(FileDescriptorProtoSchema, file_odd.proto));`,
  });
  const { plain, optimized } = await buildBothWays(project);
  expect(await optimized.run()).toEqual(await plain.run());
  expect([optimized.code.includes("%09odd.proto"), optimized.code.includes("</script>")]).toEqual([true, false]);
});

test("an app's own text encoding is used", async () => {
  const project = shopProject({
    "main.js": `import { fromBinary } from "@bufbuild/protobuf"; import { ItemSchema } from "./shop.proto";
      import { configureTextEncoding, getTextEncoding } from "@bufbuild/protobuf/wire";
      const usual = getTextEncoding();
      configureTextEncoding({ ...usual, decodeUtf8: (bytes) => String.fromCharCode(...bytes) });
      report(fromBinary(ItemSchema, Uint8Array.of(10, 1, 233)).name);
      configureTextEncoding(usual);`,
  });
  expect(await (await buildApp(project)).run()).toBe("é");
});

test("code for development keeps no descriptor, unless the build has that code", async () => {
  const project = shopProject({
    "main.js": `${imports} let count;
      if (import.meta.env.DEV && !count) { count = ItemSchema.fields.length; }
      report(create(ItemSchema, { count }), import.meta.env.DEV ? ItemSchema : 0, import.meta.env.DEV && [ItemSchema]);`,
  });
  const isDev = (value) => [{ name: "env", configResolved: ({ env }) => void Object.assign(env, { DEV: value }) }];
  const [production, development] = [
    await buildApp(project, { plugins: isDev(false) }),
    await buildApp(project, { plugins: isDev(true) }),
  ];
  expect([production.hasDescriptors, (await production.run()).count]).toEqual([false, 0]);
  expect([development.log, await development.run()]).toEqual([expect.stringContaining("Descriptors stay"), item]);
});

test("a library gets no export and no file from the optimizer", async () => {
  const project = shopProject({
    "main.js": `${imports} export * from "./shop.proto"; export const made = create(ItemSchema);`,
  });
  for (const preserveModules of [false, true]) {
    const rollupOptions = { external: [/^protolane|^@/], output: { format: "es", preserveModules } };
    const { plain, optimized } = await buildBothWays(project, {
      build: { lib: { entry: "main.js", formats: ["es"] }, rollupOptions },
    });
    const outline = ({ chunks }) => chunks.map(({ fileName, exports }) => [fileName, exports]);
    expect(outline(optimized)).toEqual(outline(plain));
  }
});
