import protolane from "protolane/vite";
import { build, createLogger } from "vite";
import { afterEach, expect, test } from "vitest";
import { createProject, removeProjects } from "../../../testing/project.ts";

afterEach(removeProjects);

const source = `syntax = "proto2";
message Old {
  optional string user_name = 1;
  optional string userName = 2;
  // Gr\xf6\xdfe
  optional bytes raw = 3 [deprecated = true, default = "\xd6\xd0" '\xce"'];
  optional string title = 4 [default = "caf\xe9"];
}`;
const main = `import { OldCodec } from "./old.proto";
const { raw, title } = OldCodec.decode(new Uint8Array());
console.log(raw.join(), title);`;
const setUp = () =>
  createProject({
    "package.json": { type: "module" },
    "old.proto": Buffer.from(source, "latin1"),
    "main.js": main,
  }).install();

function expectWarnings(output) {
  expect(output.match(/old\.proto:.*/g)).toEqual([
    "old.proto:7:40: This string is not UTF-8, and was read as Windows-1252. Save the file as UTF-8.",
    'old.proto:4:19: user_name and userName are both "userName" in JSON, so toJson and fromJson keep only one of them. Give one a json_name.',
  ]);
}

test.each([[["sync"]], [["generate", "--out", "gen"]]])(
  "protolane %j warns of what may lose data, and succeeds",
  (args) => {
    const { status, stderr } = setUp().protolane(args);
    expectWarnings(stderr);
    expect(status).toBe(0);
  },
);

test("so does the import hook, and a bytes default keeps the bytes of its code page", () => {
  const { stdout, stderr } = setUp().node(["--import", "protolane/register", "main.js"]);
  expectWarnings(stderr);
  expect(stdout).toBe("214,208,206,34 café\n");
});

test("so does Vite", async () => {
  const { root, path } = setUp();
  const warnings = [];
  const customLogger = { ...createLogger("silent"), warn: (text) => warnings.push(text) };
  const options = { write: false, rolldownOptions: { input: path("main.js") } };
  await build({ root, configFile: false, customLogger, plugins: [protolane()], build: options });
  expectWarnings(warnings.join("\n"));
});
