import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { proto3 } from "../../testing/project.ts";
import { test } from "./fixture.ts";

const note = (fields = "string text = 1;") => proto3(`message Note { ${fields} }`);
const roundTrip = (from) => `import { NoteCodec } from "${from}";
  export const text = NoteCodec.decode(NoteCodec.encode({ text: "hello" })).text;`;
const library = { lib: { entry: "main.js", formats: ["es"], fileName: "lib" }, minify: false };

test("a page with a worker, a symlink, an alias, ?raw and ?url works the same in dev and built", async ({
  app,
  page,
}) => {
  const project = await app({
    "api/note.proto": note(),
    "api/saved-on-windows.proto": Buffer.from(
      `\ufeff${proto3('import "note.proto"; message Pad { Note note = 1; }')}`,
      "utf16le",
    ),
    "web/worker.js": `${roundTrip("../api/note.proto")} postMessage(text);`,
    "web/main.js": `import { NoteSchema } from "../api/note.proto";
      import { NoteSchema as linked } from "./linked.proto";
      import { PadSchema } from "@api/saved-on-windows.proto";
      import raw from "../api/note.proto?raw";
      import url from "../api/note.proto?url";
      new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = async ({ data }) => {
        const isOne = NoteSchema === linked && NoteSchema === PadSchema.field.note.message;
        document.body.textContent = JSON.stringify([data, isOne, raw, await (await fetch(url)).text()]);
      };`,
  });
  project.link("web/linked.proto", project.path("api/note.proto"));
  const expected = JSON.stringify(["hello", true, note(), note()]);

  await page.goto((await project.dev({ fs: { allow: [project.root] } })).url);
  await expect(page.locator("body")).toHaveText(expected);
  await project.build();
  await page.goto(await project.preview());
  await expect(page.locator("body")).toHaveText(expected);
});

test("library mode and an SSR build", async ({ app }) => {
  const project = await app({ "api/note.proto": note(), "web/main.js": roundTrip("../api/note.proto") });
  await project.build(library);
  await project.build({ ssr: "main.js", outDir: "server" });
  for (const file of ["web/dist/lib.js", "web/server/main.js"]) {
    expect((await import(pathToFileURL(project.path(file)).href)).text).toBe("hello");
  }
});

test("a client brings no descriptor, no descriptor runtime and no file that only holds options", async ({ app }) => {
  const project = await app({
    "web/main.js": `export { createPublisherClient, Topic_State } from "google-proto-files/google/pubsub/v1/pubsub.proto";`,
  });
  await project.build(library);
  const bundle = project.read("web/dist/lib.js");
  expect(bundle).toContain('"google.pubsub.v1.PublishRequest"');
  // The build has declared what `sync` would, and nothing else.
  expect(project.protolane(["sync"], "web").output).toBe("1 .proto file, 0 declarations written.\n");
  expect(bundle.match(/fileDesc|FileDescriptorProto|google\.api\.|PullRequest|[\w+/]{200}/g)).toBeNull();
});

test("a mistake fails the build with its position", async ({ app }) => {
  const project = await app({
    "web/note.proto": note("strin text = 1;"),
    "web/main.js": roundTrip("./note.proto"),
  });
  await expect(project.build(library)).rejects.toThrow('note.proto:2:16: "strin" is not defined.');
});

test("--watch follows an import, through a mistake", async ({ app }) => {
  const project = await app({
    "api/note.proto": note(),
    "web/pad.proto": proto3('import "api/note.proto"; message Pad { Note note = 1; }'),
    "web/main.js": 'export { PadCodec } from "./pad.proto";',
  });
  const errors = [];
  (await project.build({ ...library, watch: {} })).on("event", ({ error }) => error && errors.push(error.message));
  const bundle = () => (project.has("web/dist/lib.js") ? project.read("web/dist/lib.js") : "");
  await expect.poll(bundle).toContain("message.text");

  // The watcher starts after the build ends, so save until it has seen one.
  const saving = (fields, read) => () => project.write({ "api/note.proto": note(fields) }) && read();
  await expect.poll(saving("oops", () => errors.join())).toContain("note.proto:2");
  await expect.poll(saving("string title = 1;", bundle)).toContain("message.title");
});
