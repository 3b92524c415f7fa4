import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { renameSync } from "node:fs";
import { expect, test } from "@playwright/test";
import manifest from "../../../package.json" with { type: "json" };
import { findRuntime, quietEnv } from "../../../testing/bun-and-deno.ts";
import { createProject, pack, proto3, removeProjects } from "../../../testing/project.ts";

const env = { ...process.env, ...quietEnv };

/** Deno treats linked packages unlike installed ones. So there is one real install, which moves from app to app. */
let installed: string;
test.beforeAll(() => {
  const project = createProject({ "package.json": {} });
  expect(project.run("npm", ["install", "--no-audit", "--no-fund", pack()])).toMatchObject({ status: 0 });
  project.write({
    "node_modules/@acme/api/package.json": { name: "@acme/api", version: "1.0.0" },
    "node_modules/@acme/api/tag.proto": proto3("message Tag { string name = 1; }"),
  });
  installed = project.path("node_modules");
});
test.afterAll(removeProjects);

const bun = () => findRuntime("bun");
const deno = () => findRuntime("deno");
const denoFlags = ["--allow-all", "--preload", "npm:protolane/register"];
const runtimes = {
  Bun: () => [bun(), "--preload", "protolane/register"],
  Deno: () => [deno(), "run", ...denoFlags],
};

/** An app in the folder `app`, which imports a file from outside. */
function createApp(files) {
  const dependencies = { protolane: manifest.version, "@bufbuild/protobuf": "*", "@acme/api": "*" };
  const project = createProject({
    "app/package.json": { type: "module", dependencies },
    "100% #1/tax.proto": proto3("message Tax { int32 percent = 1; }"),
    "app/bill.proto": proto3(`import "100% #1/tax.proto"; import "google/protobuf/duration.proto";
      message Bill { Tax tax = 1; google.protobuf.Duration due = 2; }`),
    ...files,
  });
  renameSync(installed, project.path("app/node_modules"));
  installed = project.path("app/node_modules");
  function start([program, ...args]) {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: project.path("app"),
      env,
      encoding: "utf8",
      timeout: 120_000,
    });
    return { status, stdout, stderr, output: stdout + stderr };
  }
  return { ...project, start };
}

const encodeBill = "BillCodec.encode({ tax: { percent: 19 }, due: { seconds: 5n } })";
const billBytes = "10,2,8,19,18,2,8,5";

for (const [name, command] of Object.entries(runtimes)) {
  test(`${name} imports the app's files, a package's and Google's, with their imports`, () => {
    const app = createApp({
      "app/main.ts": `import { toJsonString } from "@bufbuild/protobuf";
        import { TagCodec } from "@acme/api/tag.proto";
        import { DurationSchema } from "google/protobuf/duration.proto";
        import { RetryInfoCodec } from "google/rpc/error_details.proto";
        import { BillCodec, BillSchema } from "./bill.proto";
        const bytes: Uint8Array = ${encodeBill};
        console.log(toJsonString(BillSchema, BillCodec.decode(bytes)));
        console.log(TagCodec.encode({ name: "a" }).join(), RetryInfoCodec.encode({ retryDelay: {} }).join());
        console.log(BillSchema.field.due.message === DurationSchema, (await import("./bill.proto")).BillCodec === BillCodec);`,
    });
    expect(app.start([...command(), "main.ts"])).toMatchObject({
      status: 0,
      output: '{"tax":{"percent":19},"due":"5s"}\n10,1,97 10,0\ntrue true\n',
    });
  });

  test(`${name} lets an alias of the app's come before Google's file`, () => {
    const app = createApp({
      "app/mine/status.proto": proto3("message Mine {}"),
      "app/tsconfig.json": { compilerOptions: { paths: { "google/rpc/*": ["./mine/*"] } } },
      "app/deno.json": { imports: { "google/rpc/": "./mine/" } },
      "app/main.ts": 'import { MineSchema } from "google/rpc/status.proto"; console.log(MineSchema.name);',
    });
    expect(app.start([...command(), "main.ts"]).output).toBe("Mine\n");
  });

  test(`${name} shows a mistake in an imported file at its place, and a mistake in the options`, () => {
    const app = createApp({ "100% #1/tax.proto": proto3("message {"), "app/main.ts": 'import "./bill.proto";' });
    const { status, stderr } = app.start([...command(), "main.ts"]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*tax\.proto:2:9.*\n.*\n2 \| message \{/)]);

    app.write({ "app/package.json": { ...JSON.parse(app.read("app/package.json")), protolane: { int64: "float" } } });
    expect(app.start([...command(), "main.ts"]).stderr).toContain('The option "int64" in package.json must be');
  });
}

test("Bun takes the hook from bunfig.toml, for a script that requires and for its tests", () => {
  const app = createApp({
    "app/bunfig.toml": 'preload = ["protolane/register"]\n[test]\npreload = ["protolane/register"]\n',
    "app/main.cjs": `const { BillCodec } = require("./bill.proto"); console.log(${encodeBill}.join());`,
    "app/bill.test.ts": `import { expect, test } from "bun:test";
      import { BillCodec } from "./bill.proto";
      test("encodes", () => expect(${encodeBill}.join()).toBe("${billBytes}"));`,
  });
  expect(app.start([bun(), "main.cjs"]).output).toBe(`${billBytes}\n`);
  expect(app.start([bun(), "test"])).toMatchObject({ status: 0, output: expect.stringContaining(" 1 pass") });
});

for (const flag of ["--watch", "--hot"]) {
  test(`bun ${flag} follows an imported file through a mistake and an edit`, async () => {
    const app = createApp({
      "app/tax.proto": proto3("message {"),
      "app/bill.proto": proto3('import "tax.proto"; message Bill { Tax tax = 1; }'),
      "app/main.ts":
        'import { BillSchema } from "./bill.proto"; console.log(BillSchema.field.tax.message.fields[0].name);',
    });
    const [program, ...args] = runtimes.Bun();
    const child = spawn(program, [flag, ...args, "main.ts"], { cwd: app.path("app"), env });
    let log = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
    try {
      await expect.poll(() => log).toContain("tax.proto:2:9");
      for (const name of ["first", "second"]) {
        app.write({ "app/tax.proto": proto3(`message Tax { bool ${name} = 1; }`) });
        await expect.poll(() => log).toContain(name);
      }
    } finally {
      if (child.kill("SIGKILL")) await once(child, "close");
    }
  });
}

test("deno test loads code that imports a .proto file, through import()", () => {
  const app = createApp({
    "app/bill.ts": `import { BillCodec } from "./bill.proto"; export const bytes = ${encodeBill};`,
    "app/bill.test.ts": `const { bytes } = await import("./bill.ts");
      Deno.test("encodes", () => console.log(bytes.join()));`,
  });
  expect(app.start([deno(), "test", ...denoFlags])).toMatchObject({
    status: 0,
    output: expect.stringMatching(`${billBytes}[^]*1 passed`),
  });
});

test("Deno runs the output of generate, and checks its types, whatever a file's name", () => {
  const main = (percent) => `import { BillCodec } from "./gen/app/it's a bill_pb.js";
    console.log(BillCodec.encode({ tax: { percent: ${percent} }, due: { seconds: 5n } }).join());`;
  const app = createApp({ "app/right.ts": main("19"), "app/wrong.ts": main('"19"') });
  app.write({ "app/it's a bill.proto": app.read("app/bill.proto") }).remove("app/bill.proto");
  expect(app.start([deno(), "run", "--allow-all", "npm:protolane", "generate", "--out", "gen"]).status).toBe(0);
  expect(app.start([deno(), "run", "--check", "right.ts"])).toMatchObject({
    status: 0,
    output: expect.stringContaining(billBytes),
  });
  expect(app.start([deno(), "check", "wrong.ts"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Type 'string' is not assignable to type 'number'"),
  });
});
