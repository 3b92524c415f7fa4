import { SourceMap } from "node:module";
import { describe, expect, test } from "vitest";
import { shopProject } from "../../../testing/both-ways/build.ts";
import { assertSameBothWays, fixtureMessages, programs } from "../../../testing/both-ways/programs.ts";
import { bundlers } from "./fixture.ts";

const messages = (await fixtureMessages()).filter((_, index) => index % 16 === 0);

const imports = 'import { create } from "@bufbuild/protobuf"; import { ItemSchema } from "./shop.proto";';
const item = { $typeName: "shop.Item", name: "", count: 2 };
const failing = `import { ConnectError } from "@connectrpc/connect";
  const error = new ConnectError("no");
  error.details = [{ type: "shop.Item", value: Uint8Array.of(16, 2) }];`;

/** A text of protobuf-es's reader. */
const hasProtobufEs = ({ code }) => code.includes("premature EOF");

describe.each(Object.values(bundlers))("$name", ({ name, build, bothWays }) => {
  test("compiled calls give what protobuf-es gives", async () => {
    const calls = { ...programs.create, clone: programs.layout.clone, toJson: programs.toJson.toJson };
    const { returned, threw } = await assertSameBothWays(shopProject({}), calls, messages, {
      seeds: 3,
      bothWays: async (project) => ({
        plain: await build(project, { options: { optimize: false, dts: false }, minify: false }),
        optimized: await build(project, { options: { optimize: "explain", dts: false } }),
      }),
    });
    expect(returned).toBeGreaterThan(threw / 2);
  });

  test("a schema is followed through other files, which still run", async () => {
    const project = shopProject({
      "a #1/relay.js": `export { create as make } from "@bufbuild/protobuf"; export * from "../shop.proto";
        globalThis.order = ["relay"];`,
      "a #1/relayed.js": `import { make, ItemSchema } from "./relay.js"; globalThis.order.push("user");
        export default make(ItemSchema, { count: 2 });`,
      "lazy.js": `\uFEFF${imports} export default create(ItemSchema, { count: 2 });`,
      "node_modules/dependency/package.json": { name: "dependency", type: "module", main: "index.js" },
      "node_modules/dependency/index.js": `${imports.replace("./", "../../")} export default create(ItemSchema, { count: 2 });`,
      "main.js": `import relayed from "./a #1/relayed.js"; import installed from "dependency";
        import { timestampFromMs } from "@bufbuild/protobuf/wkt";
        import("./lazy.js").then((lazy) => report([relayed, installed, lazy.default, timestampFromMs(1000).seconds, globalThis.order]));`,
    });
    const app = await build(project, { options: { optimize: "explain" } });
    expect([app.log, app.warnings]).toEqual([expect.stringContaining("No descriptor stays in the bundle."), []]);
    expect([await app.run(), app.hasDescriptors]).toEqual([[item, item, item, 1n, ["relay", "user"]], false]);
  });

  test("descriptors that stay are not paid for twice, and their line is named", async () => {
    const project = shopProject({
      "make.js": `${imports} export default create(ItemSchema, { count: 2 });`,
      "main.js": `import made from "./make.js"; import { OrderSchema } from "./shop.proto";
        report([made, OrderSchema.fields.length]);`,
    });
    const { plain, optimized } = await bothWays(project, { options: { optimize: "explain" } });
    expect(await optimized.run()).toEqual([item, 2]);
    expect(optimized.log).toMatch(/main\.js:2 {2}OrderSchema is read for its fields/);
    expect(optimized.size).toBeLessThan(plain.size * 1.01);
  });

  test("a closed bundle has findDetails compiled, or left out", async () => {
    const finding = `${failing} import { ItemSchema } from "./shop.proto"; report(error.findDetails(ItemSchema));`;
    const compiled = await build(shopProject({ "main.js": finding }));
    expect([await compiled.run(), hasProtobufEs(compiled)]).toEqual([[item], false]);

    const calling = `${failing} import { ItemCodec } from "./shop.proto"; report([error, ConnectError, ItemCodec]);`;
    const without = await build(shopProject({ "main.js": calling }));
    const [error, ConnectError] = await without.run();
    expect([error instanceof ConnectError, error.message, hasProtobufEs(without)]).toEqual([
      true,
      "[unknown] no",
      false,
    ]);
    expect(() => error.findDetails({ kind: "message", typeName: "shop.Item" })).toThrow("optimize: false");
  });

  test.each([
    ["a library", "export { error };", { library: true }],
    ["a bundle with an external", 'import outside from "outside"; outside(error);', { external: ["outside"] }],
  ])("%s keeps all of ConnectError", async (_, more, settings) => {
    const project = shopProject({ "main.js": `${failing} ${imports} report([error, create(ItemSchema)]); ${more}` });
    const app = await build(project, settings);
    expect([hasProtobufEs(app), app.code.includes("optimize: false"), app.hasDescriptors]).toEqual([
      true,
      false,
      false,
    ]);
  });

  // Rollup reads no TypeScript, and webpack's own reader needs a newer Node.
  const entry = /^(rollup|webpack)/.test(name) ? "main.js" : "main.ts";

  test(`a source map leads to ${entry}, whose imports are all kept`, async () => {
    const type = (text) => (entry === "main.ts" ? text : "");
    const project = shopProject({
      "relay.js": 'export { create } from "@bufbuild/protobuf"; globalThis.relayed = Date.now();',
      [entry]: [
        `import { create } from "./relay.js"; import { clone } from "@bufbuild/protobuf"; import { ItemSchema${type(", Item")} } from "./shop.proto";`,
        `const made${type(": Item")} = clone${type("<typeof ItemSchema>")}(ItemSchema, create(ItemSchema, { count: 2 }));`,
        "",
        "report([made, globalThis.relayed > 0]); globalThis.relayed = 0;",
      ].join("\n"),
    });
    const app = await build(project, { entry, sourcemap: true });
    expect([await app.run(), app.hasDescriptors]).toEqual([[item, true], false]);
    const before = project.read("dist/main.js").split("report(")[0].split("\n");
    const map = new SourceMap(JSON.parse(project.read("dist/main.js.map")));
    const { originalSource, originalLine, originalColumn } = map.findEntry(before.length - 1, before.at(-1).length);
    expect([originalSource, originalLine, originalColumn]).toEqual([expect.stringContaining(entry), 3, 0]);
  });
});
