import { describe, expect, test } from "vitest";
import { shopProject } from "../../../testing/both-ways/build.ts";
import { proto3 } from "../../../testing/project.ts";
import { bundlers } from "./fixture.ts";

const making = 'import { create } from "@bufbuild/protobuf"; import { BigSchema } from "./big.proto";';
const big = (name) => proto3(`import "inner.proto"; message Big { int64 ${name} = 1; }`);

describe.each([bundlers.webpack, bundlers.rspack])("$name", ({ name, build }) => {
  test("a cache on disk keeps nothing that is out of date", async () => {
    const project = shopProject({
      "inner.proto": proto3(""),
      "big.proto": big("id"),
      "make.js": `${making} export default create(BigSchema);`,
      "main.js": 'import made from "./make.js"; report(made);',
    });
    const directory = project.path("cache");
    const cache =
      name === "webpack"
        ? { type: "filesystem", cacheDirectory: directory }
        : { type: "persistent", storage: { type: "filesystem", directory } };
    const run = async (options) => (await build(project, { options, minify: false, more: { cache } })).run();

    expect(await run()).toEqual({ $typeName: "Big", id: 0n });
    project.write({ "big.proto": big("key") });
    expect(await run()).toEqual({ $typeName: "Big", key: 0n });
    project.write({
      "main.js": `import made from "./make.js"; ${making} report([made.key, BigSchema.fields.length]);`,
    });
    expect(await run()).toEqual([0n, 1]);
    expect(await run({ int64: "string" })).toEqual(["0", 1]);
  });

  test("a .proto file can still be an asset", async () => {
    const project = shopProject({
      "main.js": `import text from "./shop.proto?raw"; import { ItemCodec } from "./shop.proto";
        report([text, typeof ItemCodec.encode, () => new URL("./note.proto", import.meta.url)]);`,
    });
    const more = {
      module: { rules: [{ resourceQuery: /raw/, type: "asset/source" }] },
      output: { path: project.path("dist"), publicPath: "/", chunkLoading: false, assetModuleFilename: "[name][ext]" },
    };
    const [text, kind] = await (await build(project, { minify: false, more })).run();
    expect([text, kind, project.read("dist/note.proto")]).toEqual([
      project.read("shop.proto"),
      "function",
      project.read("note.proto"),
    ]);
  });
});
