// The optimizer's trial build, beside other plugins.
import { build as esbuild } from "esbuild";
import protolane from "protolane/esbuild";
import { describe, expect, test } from "vitest";
import { shopProject } from "../../../testing/both-ways/build.ts";
import { proto3 } from "../../../testing/project.ts";
import { bundlers } from "./fixture.ts";

const imports = 'import { create } from "@bufbuild/protobuf"; import { ItemSchema } from "./shop.proto";';
const item = { $typeName: "shop.Item", name: "", count: 2 };
const options = { optimize: "explain" };

describe.each([bundlers.esbuild, bundlers.bun])("$name", ({ build }) => {
  test("another plugin's hooks run once, in order, and what it loads is compiled", async () => {
    const project = shopProject({
      "make.widget": `${imports} export default create(ItemSchema, { count: COUNT });`,
      "main.js": 'import made from "./make.widget"; import seen from "seen"; report([made, seen]);',
    });
    function plugins(ours) {
      const seen = [];
      const setup = (build) => {
        seen.push("setup");
        build.onStart(() => new Promise((resolve) => setTimeout(resolve, 50)).then(() => void seen.push("start")));
        build.onResolve({ filter: /^seen$/ }, ({ path }) => ({ path, namespace: "virtual", pluginData: { seen } }));
        build.onLoad({ filter: /^/, namespace: "virtual" }, ({ pluginData }) => ({
          contents: `export default ${JSON.stringify([...pluginData.seen, seen.push("load")])}`,
        }));
        build.onLoad({ filter: /\.widget$/ }, ({ path }) => ({
          contents: process.getBuiltinModule("fs").readFileSync(path, "utf8").replace("COUNT", "2"),
          loader: "js",
        }));
      };
      return [ours, { name: "widgets", setup }];
    }
    const app = await build(project, { plugins });
    expect([await app.run(), app.hasDescriptors]).toEqual([[item, ["setup", "start", 3]], false]);
  });

  test("code that only another plugin has is heeded", async () => {
    const project = shopProject({
      "relay.js": 'export { create } from "@bufbuild/protobuf"; export const find = () => [];',
      "main.js": `import { ConnectError } from "@connectrpc/connect"; import { create, find } from "./relay.js";
        import { ItemSchema } from "./shop.proto";
        const error = Object.assign(new ConnectError("no"), { details: [{ type: "shop.Item", value: Uint8Array.of(16, 2) }] });
        report([create(ItemSchema), find(error)]);`,
    });
    function plugins(ours) {
      const contents = `import { ItemSchema } from "./shop.proto";
        export const create = () => "mocked", find = (error) => error.findDetails(ItemSchema);`;
      return [ours, { name: "mock", setup: (build) => build.onLoad({ filter: /relay\.js$/ }, () => ({ contents })) }];
    }
    expect(await (await build(project, { plugins })).run()).toEqual(["mocked", [item]]);
  });

  test("after another plugin, it compiles no call and says so", async () => {
    const project = shopProject({ "main.js": `${imports} report(create(ItemSchema, { count: 2 }));` });
    const app = await build(project, { options, plugins: (ours) => [{ name: "first", setup() {} }, ours] });
    expect([await app.run(), app.hasDescriptors]).toEqual([item, true]);
    expect(app.notes).toEqual([expect.stringContaining("Make protolane its first plugin")]);
  });

  test("a .proto file can still be imported as text", async () => {
    const project = shopProject({ "main.js": 'import text from "./shop.proto" with { type: "text" }; report(text);' });
    expect(await (await build(project)).run()).toBe(project.read("shop.proto"));
  });

  test("a package's .proto file is bundled where packages are external", async () => {
    const project = shopProject({
      "node_modules/pets/pet.proto": proto3("message Pet {}"),
      "main.js": `import { PetCodec } from "pets/pet.proto"; import { HelpCodec } from "google/rpc/error_details.proto";
        report([PetCodec, HelpCodec]);`,
    });
    const { code } = await build(project, { more: { packages: "external", format: "esm" } });
    expect([...new Set(code.match(/(?<=from ?").*?(?=")/g))].filter((from) => !from.startsWith("protolane/"))).toEqual(
      [],
    );
    expect(code).toContain("google.rpc.Help");
  });
});

test("builds that share their plugins do not mix", async () => {
  const projects = [1, 2].map((count) =>
    shopProject({ "main.js": `${imports} report(create(ItemSchema, { count: ${count}000 }));` }),
  );
  let ends = 0;
  const plugins = [protolane(), { name: "count", setup: (build) => build.onEnd(() => void ends++) }];
  const common = { entryPoints: ["main.js"], bundle: true, write: false, plugins };
  const results = await Promise.all(projects.map(({ root }) => esbuild({ ...common, absWorkingDir: root })));
  const texts = results.map(({ outputFiles }) => outputFiles[0].text);
  expect(texts.map((text) => [/count: (\d)e3/.exec(text)[1], text.includes("fileDesc")])).toEqual([
    ["1", false],
    ["2", false],
  ]);
  expect(ends).toBe(2);
});
