import { join } from "node:path";
import { expect } from "@playwright/test";
import { proto3, repository, strictOptions } from "../../../testing/project.ts";
import { test } from "../../vite/fixture.ts";

const cached = (name) => `cache/v3/modules/b5/buf.build/acme/${name}/c0ffee`;

/** A Go repository with an app in `web/`. Its imports come from every place, and two only bring options. */
const kiln = {
  "go.mod": "module github.com/acme/kiln/v2",
  "api/buf.lock": "deps: [{ name: buf.build/acme/pay, commit: c0ffee }, { name: buf.build/acme/tax, commit: c0ffee }]",
  "api/order.proto": proto3(`package kiln;
    import "buf/validate/validate.proto";
    import "github.com/acme/kiln/v2/common/id.proto";
    import "gogoproto/gogo.proto";
    import "google/api/annotations.proto";
    import "google/longrunning/operations.proto";
    import "k8s.io/meta/time.proto";
    import "pay/card.proto";
    message Order {
      Id id = 1 [(gogoproto.nullable) = false];
      pay.Card card = 2;
      meta.Time time = 3;
      google.longrunning.Operation job = 4;
      string note = 5 [(buf.validate.field).string.min_len = 3];
    }
    service Orders { rpc Get(Id) returns (Order) { option (google.api.http).get = "/orders"; } }`),
  "api/google/rpc/status.proto": proto3("package google.rpc; message Status { string mine = 1; }"),
  "api/Old.PROTO": proto3('import "validate/validate.proto"; message Old { int32 age = 1 [(validate.rules) = {}]; }'),
  "common/id.proto": proto3("package kiln; message Id { string value = 1; }"),
  "vendor/k8s.io/meta/time.proto": proto3("package meta; message Time { int32 seconds = 1; }"),
  [`${cached("pay")}/module.yaml`]: "",
  [`${cached("pay")}/files/pay/card.proto`]: proto3(
    'package pay; import "tax/rate.proto"; message Card { tax.Rate rate = 1; }',
  ),
  [`${cached("tax")}/module.yaml`]: "",
  [`${cached("tax")}/files/tax/rate.proto`]: proto3("package tax; message Rate { int32 percent = 1; }"),
  "web/tsconfig.json": {
    compilerOptions: { ...strictOptions, allowJs: true, checkJs: true },
    files: ["main.js"],
    include: ["*.d.ts"],
  },
  "web/main.js": `import { createValidator } from "@bufbuild/protovalidate";
    import { BadRequestCodec } from "google/rpc/error_details.proto";
    import { DateCodec } from "protolane/google/type/date.proto";
    import { OldCodec } from "../api/Old.PROTO";
    import { OrderCodec, OrderSchema } from "../api/order.proto";

    const order = OrderCodec.decode(
      OrderCodec.encode({ card: { rate: { percent: 7 } }, job: { result: { case: "error", value: { mine: "own" } } } }),
    );
    export const shown = [
      order.card?.rate?.percent,
      order.job?.result.case === "error" && order.job.result.value.mine,
      createValidator().validate(OrderSchema, order).kind,
      BadRequestCodec.encode({ fieldViolations: [{}] }).length,
      DateCodec.encode({ day: 1 }).length,
      OldCodec.encode({ age: 1 }).length,
    ].join();
    if (globalThis.document) document.body.textContent = shown;
    // @ts-expect-error: the types are real
    if (!shown) BadRequestCodec.encode({ fieldViolations: 1 });`,
};
const shown = "7,own,invalid,2,2,2";

async function setUp(app) {
  const project = await app(kiln);
  project.remove("web/node_modules/google-proto-files");
  const library = "node_modules/@bufbuild/protovalidate";
  project.link(join("web", library), join(repository, "packages/compiler", library));
  process.env.BUF_CACHE_DIR = project.path("cache");
  return project;
}

const notices = ({ log }) => log.filter((line) => line.includes("Compiled without"));
const oneNotice = [expect.stringContaining('"gogoproto/gogo.proto" and "validate/validate.proto"')];

test("the dev server runs it with no setting, and one notice", async ({ app, page }) => {
  const project = await setUp(app);
  const server = await project.dev();
  await page.goto(server.url);
  await expect(page.locator("body")).toHaveText(shown);
  expect((await server.ssrLoadModule("/main.js")).shown).toBe(shown);
  await expect.poll(() => notices(project)).not.toEqual([]);
  await server.close();
  expect(notices(project)).toEqual(oneNotice);
});

test("so does a build, which leaves types that tsc takes", async ({ app, page }) => {
  const project = await setUp(app);
  await project.build();
  expect(notices(project)).toEqual(oneNotice);
  await page.goto(await project.preview());
  await expect(page.locator("body")).toHaveText(shown);
  expect(project.tsc([], "web").output).toBe("");
});

test("so do the command and the import hook, and nothing is written into the cache or the package", async ({ app }) => {
  const project = await setUp(app);
  project.run("git", ["init"]);
  expect(project.protolane(["sync"], "web").status).toBe(0);
  expect(project.tsc([], "web").output).toBe("");
  expect(project.run("git", ["ls-files", "--others", "--exclude-standard"]).stdout).not.toMatch(/\.d\.ts/);
  expect(project.run("find", ["cache", join(repository, "dist/protos"), "-name", "*.ts"]).output).toBe("");

  const print = 'import("./main.js").then(({ shown }) => console.log(shown))';
  expect(project.node(["--import", "protolane/register", "-e", print], "web").stdout).toBe(`${shown}\n`);

  expect(project.protolane(["generate", "--out", "gen", "../api/order.proto"], "web").status).toBe(0);
  const generated = 'import("./gen/api/order_pb.js").then(({ OrderSchema }) => console.log(OrderSchema.fields.length))';
  expect(project.node(["-e", generated], "web").output).toBe("5\n");
});

test("a build names all that is missing, once, whichever module fails first", async ({ app }) => {
  const project = await app({
    "api/a.proto": proto3('import "pay/card.proto"; message A { pay.Card card = 1; }'),
    "api/b.proto": proto3('import "tax/rate.proto"; message B { tax.Rate rate = 1; }'),
    "web/main.js": 'export { ACodec } from "../api/a.proto"; export { BCodec } from "../api/b.proto";',
  });
  const { message } = await project.build().catch((error) => error);
  expect(message.match(/Cannot find .*|\w needs its .*/g).sort()).toEqual([
    "A needs its pay.Card.",
    "B needs its tax.Rate.",
    "Cannot find 2 imports.",
  ]);
});

test("the dev server leaves a neighbour's files alone, whatever happens to them", async ({ app }) => {
  const theirs = "// @generated by protolane, with other options";
  const project = await app({
    "web/package.json": { type: "module", protolane: { include: [".."] } },
    "web/own.proto": proto3("message Own {}"),
    "web/.git/HEAD": "",
    "other/a.proto": proto3(""),
    "other/a.proto.d.ts": theirs,
    "other/b.proto.d.ts": theirs,
  });
  const { watcher } = await project.dev();
  await expect.poll(() => project.has("web/own.proto.d.ts")).toBe(true);
  watcher.emit("change", project.path("other/a.proto"));
  watcher.emit("unlink", project.path("other/b.proto"));
  // Changes are handled in order.
  project.write({ "web/own.proto": proto3("message Later {}") });
  await expect.poll(() => project.read("web/own.proto.d.ts")).toContain("Later");
  expect(["a", "b"].map((name) => project.read(`other/${name}.proto.d.ts`))).toEqual([theirs, theirs]);
});
