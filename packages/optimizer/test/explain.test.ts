import { afterAll, expect, test } from "vitest";
import { buildApp, shopProject } from "../../../testing/both-ways/build.ts";
import { removeProjects } from "../../../testing/project.ts";

afterAll(removeProjects);

const project = shopProject({
  "main.js": 'import "./app.ts";',
  "app.ts": `import { create } from "@bufbuild/protobuf";
    import { NoteSchema } from "./note.proto";
    import { createShopClient, ItemSchema } from "./shop.proto";

    // ItemSchema is in this comment, and types have no lines once they are compiled.
    interface Shown {
      schema: typeof ItemSchema;
    }
    const note = NoteSchema.field.text.name;
    const item = create(ItemSchema);
    report([note, item, createShopClient,
      { schema: ItemSchema } satisfies Shown]);`,
});
const withoutPlaces = (log) =>
  log
    .replaceAll(`${project.root}/`, "")
    .replace(/\d\.\d kB/g, "N kB")
    .split("\n");

test("optimize: explain lists the lines that keep descriptors, largest first", async () => {
  expect(withoutPlaces((await buildApp(project, { optimize: "explain" })).log)).toEqual([
    "[protolane] Descriptors stay in the bundle: N kB gzipped, and over 11 kB of protobuf-es to read them.",
    "These lines keep them. Each weight is that of a file with its imports, which lines may share.",
    "    N kB  app.ts:12  ItemSchema is used as a value",
    "    N kB  app.ts:9  NoteSchema is read for its field",
    "Both the codecs of createShopClient and its service's descriptor are there. createClient(Shop, toTransport(channel)) would be smaller.",
  ]);
});

test("by default, a build says how to get that list", async () => {
  expect(withoutPlaces((await buildApp(project)).log)[1]).toBe('Set optimize: "explain" to see the 2 lines to blame.');
});

test("code that the bundler drops is not blamed", async () => {
  const unused =
    'import { ItemSchema } from "./shop.proto"; export const unused = () => ItemSchema; export const used = 1;';
  const app = await buildApp(
    shopProject({ "util.js": unused, "main.js": 'import { used } from "./util.js"; report(used);' }),
  );
  expect([app.log, app.hasDescriptors]).toEqual(["", false]);
});
