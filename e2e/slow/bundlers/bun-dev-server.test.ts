import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { createProject, proto3, removeProjects } from "../../../testing/project.ts";
import { program, within } from "./drivers/bun.ts";

afterAll(removeProjects);

const outer = (more = "", fields = "") => `syntax = "proto2"; import "inner.proto"; ${more}
  message Outer { optional Level level = 1; ${fields} }`;
const inner = (first) => `syntax = "proto2"; enum Level { ${first}; }`;

test("Bun's dev server takes the plugin from bunfig.toml, and follows edits", async () => {
  const project = createProject({
    "package.json": { type: "module" },
    "bunfig.toml": '[serve.static]\nplugins = ["protolane/bun"]\n',
    "index.html": '<script type="module" src="./main.js"></script>',
    "a #1/outer.proto": outer(),
    "a #1/inner.proto": inner("LOW = 1111"),
    "main.js": `import { OuterCodec } from "./a #1/outer.proto"; import { HelpCodec } from "google/rpc/error_details.proto";
      console.log(OuterCodec, HelpCodec);`,
    "server.js": `import page from "./index.html";
      console.log(Bun.serve({ hostname: "127.0.0.1", port: 0, development: true, routes: { "/": page } }).url.href);`,
  }).install();
  const server = spawn(program, ["--no-install", "server.js"], within(project));
  onTestFinished(() => void server.kill());
  let log = "";
  server.stderr.on("data", (text) => {
    log += text;
  });
  const url = `${await once(server.stdout, "data")}`.trim();

  async function script() {
    const page = await fetch(url);
    const [, path] = /<script[^>]* src="(\/_bun[^"]+)"/.exec(await page.text()) ?? [];
    return page.ok ? (await fetch(new URL(path, url))).text() : `failed: ${log}`;
  }
  async function after(files, expected) {
    project.write(files);
    await expect.poll(script).toMatch(expected);
  }

  await after({}, /level: 1111/);
  expect(await script()).toContain("google.rpc.Help");
  // A field's default is written into the module of the file that uses the enum.
  await after({ "a #1/inner.proto": inner("LOW = 2222") }, /level: 2222/);
  expect(project.read("a #1/inner.proto.d.ts")).toContain("2222");
  await after({ "a #1/inner.proto": inner("LOW = x") }, /^failed: .*inner\.proto:1:39/s);
  await after({ "a #1/inner.proto": inner("LOW = 3333") }, /level: 3333/);
  await after(
    { "a #1/outer.proto": outer('import "later.proto";', "repeated Later some_more = 2;") },
    /^failed: .*later\.proto/s,
  );
  await after({ "a #1/later.proto": proto3("message Later {}") }, /someMore/);
});
