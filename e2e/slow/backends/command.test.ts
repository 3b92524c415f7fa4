import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { expect } from "@playwright/test";
import { Code } from "protolane";
import { createCertificates } from "../../../testing/certificates.ts";
import { serverCredentials, startGrpcJs } from "../../../testing/interop/grpc-js-backend.ts";
import { test as base, expectInterop, openStream, pathOf } from "../../backends/fixture.ts";

const gateway = [pathOf("../../dist/cli/src/main.js"), "gateway"];

const test = base.extend({
  async start({ program }, use) {
    await use(async (...args) => {
      const { child, line } = await program(process.execPath, [...gateway, "--port", "0", ...args]);
      return { child, url: /http:\/\/127\.0\.0\.1:\d+$/.exec(line)[0] };
    });
  },
});

/** Downloads one empty payload after a pause of a second. */
function slowCall(url, headers = {}) {
  const options = { method: "POST", headers: { "content-type": "application/grpc-web", ...headers } };
  const order = Buffer.of(0, 0, 0, 0, 5, 8, 0, 16, 0xe8, 0x07);
  return once(request(`${url}/interop.Interop/Download`, options).end(order), "response").then(async ([response]) => ({
    status: response.statusCode,
    body: Buffer.concat(await response.toArray()).toString(),
  }));
}

test("it serves a listed origin from a backend with mutual TLS", async ({ page, vite, start, defer }, info) => {
  const certificates = await createCertificates();
  const backend = await startGrpcJs({ credentials: serverCredentials(certificates)["mutual TLS"] });
  defer(backend.stop);
  const files = Object.entries({ ca: certificates.ca, ...certificates.client }).flatMap(([name, pem]) => {
    writeFileSync(info.outputPath(name), pem);
    return [`--${name}`, info.outputPath(name)];
  });
  const origin = await vite.dev();
  const flags = ["--servername", "backend.test", "--allow-origin", origin, "--prefix", "/rpc"];
  const { url } = await start("--backend", `interop.*=${backend.address}`, ...files, ...flags);
  await page.goto(origin);
  await expectInterop(page, { baseUrl: `${url}/rpc` });
});

test("on loopback it answers only the host names that it was given", async ({ backend, start }) => {
  const { url } = await start("--backend", backend.address, "--allow-host", "app.test");
  expect((await slowCall(url, { host: "app.test" })).status).toBe(200);
  const unnamed = await start("--backend", backend.address);
  for (const each of [url, unnamed.url]) expect((await slowCall(each, { host: "rebound.test" })).status).toBe(403);
});

test("SIGTERM lets calls finish, and a second one ends the rest with a status", async ({
  page,
  vite,
  backend,
  start,
}) => {
  const origin = await vite.dev();
  const { child, url } = await start("--backend", backend.address, "--allow-origin", origin, "--grace", "600");
  await page.goto(origin);
  await openStream(page, "sockets", url);
  const call = slowCall(url);
  await expect.poll(() => backend.calls.length, { intervals: [10] }).toBe(2);

  const exited = once(child, "exit");
  child.kill("SIGTERM");
  expect((await call).body).toContain("grpc-status: 0");
  expect(backend.calls[0].cancelled).toBe(false);
  child.kill("SIGTERM");
  const error = { code: Code.Unavailable, rawMessage: expect.stringContaining("shutting down") };
  expect(await page.evaluate(() => app.ended)).toEqual(error);
  expect(await exited).toEqual([0, null]);
});

test("wrong arguments say what to fix", async ({ backend }) => {
  const valid = ["--backend", backend.address];
  for (const [args, status, message] of [
    [[], 2, "--backend localhost:50051"],
    [["--backend", "50051"], 2, "needs a host and a port"],
    [[...valid, ...valid], 2, "Give each a pattern"],
    [[...valid, "--port", "http"], 2, "--port must be a whole number"],
    [[...valid, "--host", ""], 2, "--host is empty"],
    [[...valid, "--ca", "absent.pem"], 2, "absent.pem"],
    [[...valid, "--allow-origin", "example.com"], 2, "is not an origin"],
    [[...valid, "--port", `${backend.port}`], 1, "EADDRINUSE"],
  ]) {
    const result = spawnSync(process.execPath, [...gateway, ...args], { encoding: "utf8", timeout: 30_000 });
    expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)]);
  }
});
