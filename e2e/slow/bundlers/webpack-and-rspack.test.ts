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

  // Modules that several pages share are not joined into one, where the minifier would see what is unused.
  test.each([true, false])(
    "what a codec does not need stays out of unjoined modules, with optimize: %s",
    async (optimize) => {
      const project = shopProject({
        "inner.proto": proto3(`import "google/protobuf/timestamp.proto";
        message Inner { google.protobuf.Timestamp at = 1; } message Other { string only_in_other = 1; }`),
        "outer.proto": proto3(
          'import "inner.proto"; message Outer { Inner inner = 1; } message Unused { Other other = 1; }',
        ),
        "main.js": 'import { OuterCodec } from "./outer.proto"; report(OuterCodec);',
      });
      const app = await build(project, {
        options: { optimize },
        more: { optimization: { concatenateModules: false } },
      });
      const codec = await app.run();
      expect(codec.decode(codec.encode({ inner: { at: { nanos: 2 } } })).inner.at.nanos).toBe(2);
      expect([app.size < 5000, project.read("dist/main.js").includes("onlyInOther")]).toEqual([true, false]);
    },
  );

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
