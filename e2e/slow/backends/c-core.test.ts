import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { Code } from "protolane";
import { aptInstall } from "../../../testing/browser.ts";
import { test as base, expectInterop, openStream, pathOf, schemaFolder } from "../../backends/fixture.ts";

/** Debian's own, which is the one that sees Debian's packages. */
const python = "/usr/bin/python3";

const test = base.extend({
  async backend({ program }, use, info) {
    if (spawnSync(python, ["-c", "import grpc, google.protobuf"]).status !== 0) {
      aptInstall("python3-grpcio", "python3-protobuf");
    }
    const descriptors = info.outputPath("interop.binpb");
    execFileSync(pathOf("../../node_modules/.bin/protoc"), [`-I${schemaFolder}`, `-o${descriptors}`, "interop.proto"]);
    const { child, line } = await program(python, [join(schemaFolder, "backend.py"), descriptors]);
    await use({ address: `127.0.0.1:${line}`, child });
  },
});

test("all four kinds reach gRPC's C core through vite dev", async ({ page, vite, backend }) => {
  await page.goto(await vite.dev(backend.address));
  await expectInterop(page);
});

for (const wire of ["binary", "sockets"]) {
  test(`a page on the ${wire} wire learns that the backend was killed mid-stream`, async ({ page, vite, backend }) => {
    await page.goto(await vite.dev(backend.address));
    await openStream(page, wire);
    backend.child.kill("SIGKILL");
    const error = { code: Code.Unavailable, rawMessage: expect.stringContaining(backend.address) };
    expect(await page.evaluate(() => app.ended)).toEqual(error);
  });
}
