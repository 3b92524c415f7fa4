import { once } from "node:events";
import { expect } from "@playwright/test";
import { WebSocket } from "ws";
import { packageFolder, strictOptions } from "../../../testing/project.ts";
import { isbn } from "../../inspector/backend.ts";
import { expectAccessible, partsOf, test } from "../../inspector/fixture.ts";
import { callWith, forgiveStatuses, notesApp } from "../../inspector/notes.ts";

/** What the inspector says of each client's unary call. */
const clients = {
  grpcWebJson: "gRPC-Web JSONWireBinary",
  grpcWebTextJson: "gRPC-Web JSONWireText",
  connect: "ConnectPOST /notes.Notes/GetNote",
  connectJson: "Connect JSONPOST",
  connectGet: "ConnectGET /notes.Notes/GetNote",
  connectTransport: "ConnectPOST",
  rest: "RESTGET /v1/notes/1",
  restPrefixed: "RESTGET /v1/notes/1",
  restTransport: "RESTGET /v1/notes/1",
  connectWeb: "Connect JSONPOST",
  connectWebBinary: "ConnectPOST",
  connectWebGet: "Connect JSONGET /notes.Notes/GetNote",
  connectWebBinaryGet: "ConnectGET",
};

async function copied(page, label) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await partsOf(page).button(label).click();
  return (await page.waitForFunction(() => navigator.clipboard.readText())).jsonValue();
}

test("every client's calls are captured once, and replayed as they went", async ({ page, start, errors }) => {
  const { calls, detail, response, button } = partsOf(page);
  const seen = [];
  const shop = await start(notesApp(seen));
  await shop.inspect();
  const tab = await shop.open();
  const failure = /no such note.*notes.Hint.*Look under the sofa/s;

  for (const [client, facts] of Object.entries(clients)) {
    await test.step(client, async () => {
      await tab.evaluate(() => fetch("/", { headers: { "content-type": "application/json" } }));
      expect(await callWith(tab, client, "watchNote", { name: "notes/1" })).toEqual(["First draft", "Second draft"]);
      expect(await callWith(tab, client, "watchNote", { name: "notes/lost" })).toHaveLength(3);
      expect(await callWith(tab, client, "getNote", { name: "notes/lost" })).toEqual(["[not_found] no such note"]);
      await callWith(tab, client, "getNote", { name: "notes/1", accessToken: "tok-7f3a9c" });
      await expect(calls).toHaveText([/GetNoteOK/, /GetNoteNotFound/, /WatchNoteNotFound.*3 m/, /WatchNoteOK.*3 m/]);

      await calls.nth(2).click();
      await expect(detail).toContainText(/WatchNote.*Look under the sofa.*notes\/lost.*Second draft/s);
      await calls.nth(1).click();
      await expect(detail).toContainText(/GetNote/);
      await expect(detail).toContainText(failure);
      await calls.first().click();
      await expect(detail).toContainText(`Protocol${facts}`);
      await expect(detail).toContainText(/"name": "notes\/1".*Buy milk/s);
      await button("Metadata").click();
      await expect(page.getByRole("region", { name: "Response headers" })).toContainText("x-deskoak");
      await expect(page.getByRole("region", { name: "Trailers" })).toContainText("x-drawertop");
      expect(await page.content()).not.toMatch(/opensesame|tok-7f3a9c|querysecret/);

      const count = seen.length;
      await button("Replay").click();
      await expect.poll(() => seen.length).toBe(count + 1);
      await expect(response).toContainText(/through the app's page.*Buy milk/s);
      const [original, replay] = seen.slice(-2).map(({ method, url, headers }) => {
        const named = ["content-type", "x-branch", "grpc-metadata-x-branch"].map((name) => headers[name]);
        return [method, url.split("?")[0], ...named];
      });
      expect(replay).toEqual(original);
      await page.getByRole("link", { name: "Traffic" }).click();
      await button("Clear").click();
    });
  }
  forgiveStatuses(errors);
});

test("Explore offers the protocols that a method has, sends each, and saves the choice", async ({ page, start }) => {
  const { response, editor, button, method } = partsOf(page);
  const seen = [];
  const shop = await start(notesApp(seen));
  await shop.inspect("#explore/notes.Notes/CountNotes");
  const protocol = page.getByLabel("Protocol");
  await expect(protocol.getByRole("option")).toHaveText(["gRPC-Web", "Connect"]);
  await method("GetNote").click();
  await expect(protocol.getByRole("option")).toHaveText(["gRPC-Web", "Connect", "Connect GET", "REST"]);
  await page.getByLabel("Base URL").fill("/api");
  await editor.fill('{ "name": "notes/1" }');

  for (const [name, encoding, verb, type] of [
    ["gRPC-Web", "JSON", "POST", "application/grpc-web+json"],
    ["Connect", "Binary", "POST", "application/proto"],
    ["Connect", "JSON", "POST", "application/json"],
    ["Connect GET", "Binary", "GET", undefined],
    ["REST", "JSON", "GET", undefined],
  ]) {
    await protocol.selectOption(name);
    await page.getByLabel("Encoding").selectOption(encoding);
    seen.length = 0;
    await button("Send").click();
    await expect
      .poll(() => seen.map(({ method, headers }) => [method, headers["content-type"]]))
      .toEqual([[verb, type]]);
    await expect(response).toContainText(new RegExp(`Protocol${name.split(" ")[0]}.*Buy milk`, "s"));
  }
  await expectAccessible(page);
  await page.reload();
  await expect(protocol).toHaveValue("rest");
  await page.setViewportSize({ width: 360, height: 700 });
  await editor.fill('{ "name": "1" }');
  await button("Send").click();
  await expect(response).toContainText("does not fit /v1/{name=notes/*}");
  await expectAccessible(page);
});

test("copied code names the protocol and the factory, type-checks, and makes the same call", async ({
  page,
  start,
}) => {
  const { calls } = partsOf(page);
  const seen = [];
  const shop = await start(notesApp(seen));
  await shop.inspect();
  const tab = await shop.open();
  const files = {};
  async function copy(name) {
    await expect(calls).toHaveText([/OK/]);
    await calls.click();
    files[`web/${name}.ts`] = await copied(page, "Copy as code");
    files[`web/${name}-mock.ts`] = await copied(page, "Copy as mock");
    await partsOf(page).button("Clear").click();
    return files[`web/${name}.ts`];
  }

  const expected = {
    grpcWebJson: /createNotesJsonClient\(createChannel\(\{ baseUrl: "\/api" \}/,
    connectGet: /createNotesClient\(.*protocol: connect\(\{ get: true \}\)/s,
    connectWeb: /createNotesJsonClient\(.*protocol: connect\(\)/s,
    restPrefixed: /createNotesJsonClient\(.*protocol: rest\(\{ metadata: "prefixed" \}\).*"x-branch": "harbour"/s,
  };
  for (const [client, code] of Object.entries(expected)) {
    await callWith(tab, client, "getNote", { name: "notes/1", accessToken: "tok-7f3a9c" });
    expect(await copy(client)).toMatch(code);
  }
  await tab.evaluate(async () => {
    const attachment = { typeUrl: "type.googleapis.com/notes.Hint", value: Uint8Array.of(10, 1, 33) };
    await app.clients.rest().putNote({ name: "notes/1", attachment });
  });
  expect(await copy("any")).toContain("types: anyTypes(file_notes)");
  await (await shop.server.ssrLoadModule("/render.js")).render(shop.backend.address, isbn);
  expect(await copy("native")).toMatch(/from "protolane\/node".*http:\/\/127.0.0.1:\d+",\s+protocol: grpc\(\)/s);
  expect(files["web/any-mock.ts"]).toContain("{ rest: true }");
  expect(JSON.stringify(files)).not.toMatch(/opensesame|tok-7f3a9c|querysecret|serversecret/);

  shop.project.write(files);
  for (const name of [...Object.keys(expected), "any"]) await tab.evaluate((name) => import(`/${name}.ts`), name);
  const shapes = seen.map(({ method, url, headers }) => [method, url.split("?")[0], headers["content-type"]]);
  expect(shapes.slice(5)).toEqual(shapes.slice(0, 5));

  // A new tsconfig.json would reload it.
  await tab.close();
  const compilerOptions = { ...strictOptions, skipLibCheck: true };
  shop.project.write({ "web/tsconfig.json": { compilerOptions, include: ["*.ts"] } });
  shop.project.protolane(["sync"], "web");
  expect(shop.project.tsc([], "web").output).toBe("");
});

for (const vite of ["vite", "vite-6"]) {
  test(`server code is captured in every protocol, under ${vite}`, async ({ page, start }) => {
    const { calls, call, detail } = partsOf(page);
    const app = notesApp();
    const code = `import { connect } from "protolane/connect";
      import { grpc } from "protolane/node";
      import { rest } from "protolane/rest";
      import { createNotesJsonClient } from "./notes.proto";
      import { createBookshopClient } from "./shop.proto";
      export async function run(baseUrl: string, address: string) {
        const { createChannel, ConnectError } = await import("protolane");
        for (const protocol of [undefined, connect(), rest()]) {
          await createNotesJsonClient(createChannel({ baseUrl, protocol })).getNote({ name: "notes/1" });
        }
        const shop = createBookshopClient(createChannel({ baseUrl: "http://" + address, protocol: grpc() }));
        for await (const _ of shop.ask((async function* () { yield { text: "Hello" }; })()));
        return shop.placeOrder({ items: [{}] }).catch((error) => error instanceof ConnectError);
      }`;
    // No page imports the error details, which lie outside the project.
    const config = { ...app.config, server: { fs: { allow: [packageFolder("google-proto-files")] } } };
    const shop = await start({ config, vite, files: { ...app.files, "web/all.ts": code } });
    const { run } = await shop.server.environments.ssr.runner.import("/all.ts");
    expect(await run(`${shop.url}api`, shop.backend.address)).toBe(true);

    await shop.inspect();
    await page.getByLabel("Filter calls").fill("server");
    await expect(calls).toHaveText([/PlaceOrderInvalidArgument/, /AskOK/, ...Array(3).fill(/GetNoteOK.*the server/)]);
    await call("PlaceOrder").click();
    await expect(detail).toContainText(/BadRequest.*must be at least 1/s);
    await call("Ask").click();
    await partsOf(page).button("Replay").click();
    await expect(partsOf(page).response).toContainText(/WebSocket.*You said: Hello/s);
  });
}

test("a viewer behind a proxy is told nothing of the server's calls", async ({ start }) => {
  const shop = await start(notesApp());
  const { fetch } = globalThis;
  await (await shop.server.ssrLoadModule("/render.js")).render(shop.backend.address, isbn);
  expect(globalThis.fetch).toBe(fetch);

  // The history comes before the project, if there is any.
  async function firstNotice(headers) {
    const socket = new WebSocket(`${shop.url.replace("http", "ws")}__protolane/view`, "vite-protolane", { headers });
    const [data] = await once(socket, "message");
    socket.terminate();
    return JSON.parse(data).type;
  }
  const { origin } = new URL(shop.url);
  expect(await firstNotice({ origin })).toBe("calls");
  expect(await firstNotice({ origin, "x-forwarded-for": "192.0.2.1" })).toBe("project");
});
