import { once } from "node:events";
import { expect } from "@playwright/test";
import { WebSocket } from "ws";
import { proto3 } from "../../testing/project.ts";
import { test } from "./fixture.ts";

const view = ({ url }, headers) =>
  new WebSocket(`${url.replace("http", "ws")}__protolane/view`, "vite-protolane", { headers });

test("the inspector describes a file only once Vite would serve it", async ({ app, page }) => {
  const project = await app({
    "web/open.proto": proto3('import "google/type/date.proto"; message Open { google.type.Date date = 1; }'),
    "web/private/denied.proto": proto3("message Denied {}"),
    "api/used.proto": proto3("message Used {}"),
    "api/admin.proto": proto3("message Admin {}"),
    "web/main.js": 'import "../api/used.proto";',
    "web/server-only.js": 'import "../api/admin.proto";',
  });
  // Without it, the import finds the copy that protolane ships, which is outside of `allow`.
  project.remove("web/node_modules/google-proto-files");
  const fs = { allow: [project.path("web")], deny: ["**/private/**"] };
  const server = await project.dev({ fs });
  const socket = view(server);
  let files = [];
  socket.on("message", (text) => (files = JSON.parse(text).project?.files ?? files));
  const names = () => files.map(({ path }) => /(\w+)\.proto$/.exec(path)[1]).sort();
  await expect.poll(names).toEqual(["date", "open"]);
  await page.goto(server.url);
  await expect.poll(names).toEqual(["date", "open", "used"]);
  socket.terminate();
});

test("the host of server.origin is let in, as Vite lets it in", async ({ app }) => {
  const server = await (await app({})).dev({ origin: "http://app.test:8000" });
  const outcomes = ["app.test:8000", "other.test:8000"].map((host) => {
    const socket = view(server, { host, origin: `http://${host}` });
    return once(socket, "open").then(() => socket.terminate() ?? "open", String);
  });
  expect(await Promise.all(outcomes)).toEqual(["open", expect.stringContaining("403")]);
});
