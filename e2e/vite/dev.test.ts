import { renameSync } from "node:fs";
import { expect } from "@playwright/test";
import { proto3 } from "../../testing/project.ts";
import { test } from "./fixture.ts";

const order = (fields = "") => proto3(`import "money.proto";\nmessage Order { Money total = 1; ${fields} }`);
const money = (fields = "int32 cents = 1;") => proto3(`message Money { ${fields} }`);

/** The page shows the fields of an order and of its total. The .proto files are outside Vite's root. */
const shop = {
  "api/order.proto": order(),
  "api/money.proto": money(),
  "web/main.js": `import { OrderCodec } from "../api/order.proto";
    const order = OrderCodec.decode(Uint8Array.of(10, 0));
    document.body.textContent = [order, order.total].flatMap(Object.keys).filter((key) => key[0] !== "$").join();`,
};

function countLoads(page) {
  const loads = { count: 0 };
  page.on("load", () => loads.count++);
  return loads;
}

/** Opens the app, and waits until Vite can send it updates. */
async function open(page, server) {
  await page.goto(server.url);
  await expect.poll(() => server.ws.clients.size).toBeGreaterThan(0);
}

test("an edit to a file or to its import updates the page and the types", async ({ app, page }) => {
  const project = await app(shop);
  await open(page, await project.dev());
  await expect(page.locator("body")).toHaveText("total,cents");

  project.write({ "api/order.proto": order("string note = 2;") });
  await expect(page.locator("body")).toHaveText("note,total,cents");
  expect(project.read("api/order.proto.d.ts")).toContain("note: string;");

  project.write({ "api/money.proto": money("int64 units = 1;") });
  await expect(page.locator("body")).toHaveText("note,total,units");
  expect(project.read("api/money.proto.d.ts")).toContain("units: bigint;");
});

test("the first load needs no second one, and a comment reloads nothing", async ({ app, page }) => {
  const project = await app({
    ...shop,
    "web/main.js": `import { MoneySchema } from "google-proto-files/google/type/money.proto";
      import { createChannel } from "protolane"; ${shop["web/main.js"]}`,
  });
  const loads = countLoads(page);
  await open(page, await project.dev());
  await expect(page.locator("body")).toHaveText("total,cents");

  project.write({ "api/money.proto": money("\n// In euros.\nint32 cents = 1;") });
  await expect.poll(() => project.read("api/money.proto.d.ts")).toContain("In euros.");
  // Updates arrive in order, so a reload for the comment would come before the one for this.
  project.write({ "api/order.proto": order("bool gift = 2;") });
  await expect(page.locator("body")).toHaveText("gift,total,cents");
  expect(project.log.filter((line) => /reload|optimized/.test(line))).toEqual([expect.stringContaining("order.proto")]);
  expect(loads.count).toBe(2);
});

test("a mistake shows in the overlay and the terminal, and the next save mends it", async ({ app, page }) => {
  const project = await app(shop);
  await open(page, await project.dev());
  await expect(page.locator("body")).toHaveText("total,cents");

  project.write({ "api/money.proto": money("\n  in32 cents = 1;\n") });
  const overlay = page.locator("vite-error-overlay");
  await expect(overlay.locator(".message-body")).toContainText('money.proto:3:3: "in32" is not defined.');
  await expect(overlay.locator(".frame")).toContainText("3 |   in32 cents = 1;");
  expect(project.log.join("\n")).toMatch(/money\.proto:3:3[\s\S]*3 \| {3}in32 cents/);

  project.write({ "api/money.proto": money() });
  await expect(page.locator("body")).toHaveText("total,cents");
  await expect(overlay).toHaveCount(0);
});

test("a page whose socket opens only after its module has failed gets the overlay too", async ({
  app,
  page,
  context,
}) => {
  const project = await app({ ...shop, "api/money.proto": money("in32 cents = 1;"), "web/other.html": "<body>" });
  const server = await project.dev();
  // While any socket is open, Vite keeps no error for a later one.
  await (await context.newPage()).goto(`${server.url}other.html`);
  await expect.poll(() => server.ws.clients.size).toBe(1);
  const failed = page.waitForResponse((response) => response.status() === 500);
  await page.route("**/@vite/client", (route) => failed.then(() => route.continue()));
  await page.goto(server.url);
  await expect(page.locator("vite-error-overlay .message-body")).toContainText('"in32" is not defined.');
});

test("an import outside the root may be missing, appear, go and come back", async ({ app, page }) => {
  const { "api/money.proto": text, ...incomplete } = shop;
  const project = await app(incomplete);
  await open(page, await project.dev());
  for (let round = 0; round < 2; round++) {
    await expect(page.locator("vite-error-overlay")).toContainText('Cannot find the import "money.proto"');
    project.write({ "api/money.proto": text });
    await expect(page.locator("body")).toHaveText("total,cents");
    project.remove("api/money.proto");
  }
});

test("declarations follow files that no page has imported", async ({ app }) => {
  const project = await app({ "web/main.js": "", "web/first.proto": money() });
  await project.dev();
  const declared = () => ["first", "second", "third"].filter((name) => project.has(`web/${name}.proto.d.ts`));
  await expect.poll(declared).toEqual(["first"]);

  // The watcher may still be starting, so save until it has seen one.
  await expect.poll(() => project.write({ "web/second.proto": money() }) && declared()).toEqual(["first", "second"]);
  renameSync(project.path("web/first.proto"), project.path("web/third.proto"));
  await expect.poll(declared).toEqual(["second", "third"]);
  project.remove("web/third.proto.d.ts");
  await expect.poll(declared).toEqual(["second", "third"]);
  project.write({ "web/second.proto": "oops" });
  await expect.poll(() => project.log.join("\n")).toContain("second.proto:1:1");
});

test("a dependency may import a .proto file, which the app shares", async ({ app, page }) => {
  const project = await app({
    "web/node_modules/dep/package.json": { name: "dep", type: "module", main: "index.js" },
    "web/node_modules/dep/index.js": 'export * from "./money.proto";',
    "web/node_modules/dep/money.proto": money(),
    "web/main.js": `import { MoneySchema } from "dep"; import * as direct from "dep/money.proto";
      document.body.textContent = [MoneySchema.typeName, MoneySchema === direct.MoneySchema];`,
  });
  await page.goto((await project.dev()).url);
  await expect(page.locator("body")).toHaveText("Money,true");
});

test("SSR loads a module, and sees an edit to its import", async ({ app }) => {
  const project = await app({ ...shop, "web/server.js": 'export * from "../api/order.proto";' });
  const server = await project.dev();
  const total = async () => (await server.ssrLoadModule("/server.js")).OrderCodec.decode(Uint8Array.of(10, 0)).total;
  expect(await total()).toEqual({ $typeName: "Money", cents: 0 });
  await expect
    .poll(() => project.write({ "api/money.proto": money("bool free = 1;") }) && total())
    .toEqual({ $typeName: "Money", free: false });
});

test("a file that server.fs denies is not served", async ({ app, request }) => {
  const project = await app({ "web/main.js": "", "private/secret.proto": money("string password = 1;") });
  const { url } = await project.dev();
  const response = await request.get(`${url}@fs${encodeURI(project.path("private/secret.proto"))}?import`);
  expect([response.ok(), await response.text()]).toEqual([false, expect.not.stringContaining("password")]);
});
