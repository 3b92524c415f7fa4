import { expect } from "@playwright/test";
import { Code } from "protolane";
import { startCCore } from "../../backends/c-core.ts";
import { test as base, expectInterop, openStream } from "../../backends/fixture.ts";

const test = base.extend({
  backend: ({ program }, use, info) => startCCore(program, info.outputPath("interop.binpb")).then(use),
});

test("all four kinds reach gRPC's C core through vite dev", async ({ page, vite, backend }) => {
  await page.goto(await vite.dev(backend.address));
  await expectInterop(page);
});

test("no metadata makes the C core hang up on another caller's stream", async ({ page, vite, backend }) => {
  const url = await vite.dev(backend.address);
  await page.goto(url);
  await openStream(page, "binary");
  const names = ["x-a", "x!y", "x-bin", "lb-cost-bin", "grpc-encoding", "grpc-timeout", "grpc-status", "te", "cookie"];
  const values = ["", "-1", "A", "AR", "AA=", "ab-_", "AAA=,AA", "\xff", "a\tb", ",".repeat(300), "A".repeat(9000)];
  // Each size around the C core's limit.
  const cookies = Array.from({ length: 500 }, (_, n) => ({ cookie: "x".repeat(7500 + n) }));
  const statuses = new Set();
  for (const metadata of [...names.flatMap((name) => values.map((value) => ({ [name]: value }))), ...cookies]) {
    const headers = { "content-type": "application/grpc-web", ...metadata };
    const response = await fetch(`${url}interop.Interop/Nothing`, { method: "POST", headers, body: Buffer.alloc(5) });
    statuses.add(response.headers.get("grpc-status") ?? /grpc-status: (\d+)/.exec(await response.text())[1]);
  }
  expect([...statuses].map(Number).sort()).toEqual([0, Code.Internal, Code.ResourceExhausted].sort());
  const after = () => Promise.race([app.ended, new Promise((resolve) => setTimeout(resolve, 300, "still open"))]);
  expect(await page.evaluate(after)).toBe("still open");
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
