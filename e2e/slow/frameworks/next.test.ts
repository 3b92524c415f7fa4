import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { createProject, proto3 } from "../../../testing/project.ts";
import { test } from "./fixture.ts";
import { testFramework } from "./journey.ts";

const next = { app: "next", shared: "lib", hasInspector: false };
testFramework(next);
testFramework({ ...next, variant: "webpack" });
// Its bundler is webpack.
testFramework({
  ...next,
  versions: { next: "15.5.31", typescript: "5.9.3" },
  more: async ({ server }) => expect(server.output()).not.toContain("Invalid next.config"),
});

const facts = { note: "KEPT", visitors: "7", isOnePlace: true, isOneBadRequest: true };
const ticket = (field) => ({ "ticket.proto": proto3(`message Ticket { string ${field} = 1; }`) });

/** An app in web/, with its schema above it in proto/, and one import in a folder that is beyond any root of Turbopack's. */
async function installInRepository(install) {
  const app = await install("next-in-repository", "proto", { folder: "web" });
  const vendor = createProject(ticket("first"));
  app.write({
    "web/package.json": { ...JSON.parse(app.read("web/package.json")), protolane: { include: [vendor.root] } },
  });
  return { app, vendor };
}

/** The gzipped bytes of the scripts that a built page loads. */
function weightOf(app, page) {
  const scripts = new Set(app.read(`web/.next/server/app/${page}.html`).match(/static\/[\w/.~-]+\.js/g));
  return [...scripts].reduce((sum, script) => sum + gzipSync(app.read(`web/.next/${script}`)).length, 0);
}

for (const script of ["build", "build:webpack"]) {
  test(`${script} takes files from above the app, with one of each descriptor, and a codec is under 5 kB`, async ({
    install,
  }) => {
    const { app, vendor } = await installInRepository(install);
    const builtFacts = () => JSON.parse(app.read("web/.next/server/app/facts.body"));
    await app.succeed("npm", "run", script);
    expect(builtFacts()).toEqual({ ...facts, ticket: "first" });
    expect(app.read("web/.next/server/pages/old.html")).toContain("One Timestamp: true");
    expect(app.read("web/.next/server/app/schema.html")).toContain("Bytes: 24,9");
    const codecBytes = weightOf(app, "codec") - weightOf(app, "index");
    console.log(
      `One codec after ${script}: ${codecBytes} bytes, one schema: ${weightOf(app, "schema") - weightOf(app, "index")}`,
    );
    expect(codecBytes).toBeGreaterThan(500);
    expect(codecBytes).toBeLessThan(5000);
    if (script !== "build") return;

    await test.step("Turbopack's cache on disk hides no edit", async () => {
      expect(app.has("web/.next/cache/turbopack")).toBe(true);
      vendor.write(ticket("second"));
      await app.succeed("npm", "run", script);
      expect(builtFacts().ticket).toBe("second");
    });
  });
}

test("dev follows the files that Turbopack cannot see, and keeps the app's rewrites beside the proxy's", async ({
  install,
}) => {
  const { app, vendor } = await installInRepository(install);
  const { url } = await app.serve("dev");
  const servedFacts = () => fetch(`${url}/alias/`).then((response) => (response.ok ? response.json() : {}));
  expect(await servedFacts()).toEqual({ ...facts, ticket: "first" });

  const call = { method: "POST", headers: { "content-type": "application/proto" }, body: "\n\x03Ada" };
  const answer = await fetch(`${url}/any/guide.v1.Guide/GetPlace`, call);
  expect(await answer.text()).toContain("\n\x03Ada");

  vendor.write(ticket("second"));
  await expect.poll(servedFacts).toMatchObject({ ticket: "second" });

  app.write({ "web/fresh.proto": proto3("message Fresh {}") });
  await expect.poll(() => app.has("web/fresh.proto.d.ts")).toBe(true);
});
