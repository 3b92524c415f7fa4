import { afterEach, expect, test } from "vitest";
import { runProtocGenEs } from "../../../testing/parity.ts";
import { createProject, proto3, removeProjects } from "../../../testing/project.ts";

afterEach(removeProjects);

test("protoc-gen-es's descriptors work with toTransport and createHandler", () => {
  const project = createProject({
    "package.json": { type: "module" },
    "spell.proto": proto3(
      "message Word { string text = 1; } service Speller { rpc Spell(Word) returns (stream Word); }",
    ),
    "main.js": `import { createClient } from "@connectrpc/connect";
      import { createChannel } from "protolane";
      import { toTransport } from "protolane/connect";
      import { createHandler } from "protolane/server";
      import { Speller } from "./oracle/spell_pb.js";
      async function* spell({ text }) { for (const letter of text) yield { text: letter }; }
      const handle = createHandler({ routes: (router) => router.service(Speller, { spell }) });
      const channel = createChannel({ baseUrl: "http://localhost", fetch: (url, init) => handle(new Request(url, init)) });
      for await (const { text } of createClient(Speller, toTransport(channel)).spell({ text: "hi" })) console.log(text);`,
  }).install();
  runProtocGenEs(project, "js", ["."], ["spell.proto"]);
  expect(project.node(["main.js"]).output).toBe("h\ni\n");
});
