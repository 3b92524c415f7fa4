import { once } from "node:events";
import { expect, test } from "@playwright/test";
import { WebSocket } from "ws";
import { startShop } from "./shop.ts";

const shops = [];
const start = async (options) => shops[shops.push(await startShop(options)) - 1];
test.afterEach(() => Promise.all(shops.splice(0).map((shop) => shop.stop())));

async function connect(url, headers) {
  const socket = new WebSocket(url.replace("http", "ws"), "vite-protolane", { headers });
  const outcome = await once(socket, "open").then(
    () => "open",
    ({ message }) => message,
  );
  socket.terminate();
  return outcome;
}

test("only the dev server's own origin may read, and only the app may report", async () => {
  const { url } = await start();
  const { origin, port } = new URL(url);
  const refused = "Unexpected server response: 403";
  const view = `${url}__protolane/view`;
  expect(await connect(view, { origin })).toBe("open");
  for (const other of ["https://example.com", "http://127.0.0.1:1", `http://localhost:${port}`, "null"]) {
    expect(await connect(view, { origin: other }), other).toBe(refused);
  }
  expect(await connect(view, { origin: `http://rebound.example:${port}`, host: `rebound.example:${port}` })).toBe(
    refused,
  );
  expect(await connect(`${url}__protolane/report/guess`, { origin })).toBe(refused);
  expect((await fetch(view)).status).toBe(404);
  expect((await fetch(`${url}__protolane/..%2ftap.js`)).status).toBe(404);
  expect((await fetch(`${url}__protolane/`)).headers.get("content-security-policy")).toContain(
    "frame-ancestors 'self'",
  );
});

test("inspector: false turns it off, and a production build is the same either way", async () => {
  const [on, off] = [await start(), await start({ options: { inspector: false } })];
  const served = async ({ url }) => {
    const paths = ["__protolane/", "main.js", "shop.proto?import"];
    const texts = await Promise.all(paths.map(async (path) => (await fetch(url + path)).text()));
    return texts.map((text) => /protolane inspector|virtual:protolane/.test(text));
  };
  expect([await served(on), await served(off)]).toEqual([Array(3).fill(true), Array(3).fill(false)]);
  off.server.printUrls();
  expect(off.log.join("\n")).not.toContain("Inspector");

  const built = async (shop) => (await shop.build()).output.map(({ code, source }) => `${code ?? source}`);
  expect(await built(on)).toEqual(await built(off));
});
