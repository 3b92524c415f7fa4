import { join } from "node:path";
import { expect, test } from "vitest";
import { fixtures } from "../../../../testing/project.ts";
import { createCompiler, emitDeclarations, emitModule, loadProject, relativeSpecifier } from "../index.ts";

const compile = (name) => createCompiler(loadProject(fixtures)).compile(join(fixtures, name));

// A change here is a change to what people have imported and stored. See docs/generated-code.md first.
test("a module and its declarations keep their shape", async () => {
  const schema = await compile("depot/stock/v1/stock.proto");
  const specifiers = {
    module: (used) => (used.wellKnown ? used.desc.proto.name : relativeSpecifier(schema.path, used.path)),
  };
  await expect(emitModule(schema, specifiers)).toMatchFileSnapshot("__snapshots__/stock.js.snap");
  await expect(emitDeclarations(schema, specifiers).text).toMatchFileSnapshot("__snapshots__/stock.d.ts.snap");
});

test("comments stay comments, and a deprecated message takes its schema and codec along", async () => {
  const { text } = emitDeclarations(await compile("awkward/2nd file-name.v1.proto"), { module: String });
  expect(text).toContain(" * Closes a comment *\\/ and goes on");
  expect(text).toContain("  /**\n   * A doc comment\n   * of two lines.\n   */\n  name: string;");
  const deprecated = [...text.matchAll(/@deprecated\n \*\/\nexport (?:declare )?\w+ (\w+)/g)].map(([, name]) => name);
  expect(deprecated).toEqual(["Unpackaged", "UnpackagedSchema", "UnpackagedCodec"]);
});
