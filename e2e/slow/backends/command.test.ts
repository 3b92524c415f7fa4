import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:http2";
import { setTimeout as sleep } from "node:timers/promises";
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
      return { child, url: /https?:\/\/127\.0\.0\.1:\d+/.exec(line)[0] };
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

/** Cancels calls for as long as the session takes any, which must end before nghttp2's limit ends the session. */
async function expectCancelsSpareOthers(session, headers) {
  const bystander = session.request(headers);
  for (let cancels = 0; !session.closed; cancels++) {
    expect(cancels).toBeLessThan(900);
    const controller = new AbortController();
    session.request(headers, { signal: controller.signal }).on("error", () => {});
    await sleep(1);
    controller.abort();
  }
  const order = Buffer.of(0, 0, 0, 0, 2, 8, 1);
  expect(`${Buffer.concat(await bystander.end(order).toArray())}`).toContain("grpc-status: 0");
}

test.describe("with a certificate", () => {
  test.use({ ignoreHTTPSErrors: true });

  test("it serves HTTP/2 and sockets, more than six streams, and a slow reader through SIGTERM", async ({
    page,
    vite,
    backend,
    start,
  }, info) => {
    const { ca, server } = await createCertificates();
    const files = Object.entries(server).flatMap(([name, pem]) => {
      writeFileSync(info.outputPath(name), pem);
      return [`--tls-${name}`, info.outputPath(name)];
    });
    const origin = await vite.dev();
    const { child, url } = await start(
      "--backend",
      backend.address,
      "--allow-origin",
      origin,
      "--grace",
      "60",
      ...files,
    );
    await page.goto(origin);
    await expectInterop(page, { baseUrl: url });
    for (let n = 0; n < 20; n++) await openStream(page, "binary", url);
    await page.close();

    const session = connect(url, { ca, servername: "localhost" });
    const headers = { ":method": "POST", ":path": "/interop.Interop/Download", "content-type": "application/grpc-web" };
    await expectCancelsSpareOthers(connect(url, { ca, servername: "localhost" }), headers);
    // One payload of 2 MiB.
    const download = session.request(headers).end(Buffer.of(0, 0, 0, 0, 5, 8, 0x80, 0x80, 0x80, 1));
    await once(download, "response");
    const exited = once(child, "exit");
    child.kill("SIGTERM");
    await sleep(2500);
    const body = Buffer.concat(await download.toArray());
    expect([body.length > 2 ** 21, body.includes("grpc-status: 0"), await exited]).toEqual([true, true, [0, null]]);
  });
});

test("the access log is JSON with no metadata, and its reader may leave", async ({ backend, start }) => {
  const { child, url } = await start("--backend", backend.address, "--access-log");
  const logged = once(child.stdout, "data");
  const { body } = await slowCall(url, { authorization: "Bearer secret" });
  expect(JSON.parse(await logged)).toEqual({
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    method: "/interop.Interop/Download",
    code: 0,
    status: "OK",
    durationMs: expect.any(Number),
    requestBytes: 10,
    responseBytes: body.indexOf("grpc-status") - 5,
  });
  child.stdout.destroy();
  for (let n = 0; n < 2; n++) expect((await slowCall(url)).body).toContain("grpc-status: 0");
});

test("more headers than Node takes get a status that says so", async ({ backend, start }) => {
  const { url } = await start("--backend", backend.address);
  const { status, headers } = await fetch(`${url}/a.B/C`, { method: "POST", headers: { cookie: "x".repeat(20_000) } });
  expect([status, headers.get("grpc-status")]).toEqual([431, `${Code.ResourceExhausted}`]);
});

test("wrong arguments say what to fix", async ({ backend }) => {
  const valid = ["--backend", backend.address];
  for (const [args, status, message] of [
    [[], 2, "--backend localhost:50051"],
    [["--backend", "50051"], 2, "needs a host and a port"],
    [[...valid, ...valid], 2, "Give each a pattern"],
    [[...valid, "--port", "http"], 2, "--port must be a whole number"],
    [[...valid, "--host", ""], 2, "--host is empty"],
    [[...valid, "--max-calls", "0"], 2, "--max-calls must be a whole number from 1"],
    [[...valid, "--tls-cert", gateway[0]], 2, "needs both --tls-cert and --tls-key"],
    [[...valid, "--tls-cert", gateway[0], "--tls-key", gateway[0]], 2, "must be a PEM certificate"],
    [[...valid, "--ca", "absent.pem"], 2, "absent.pem"],
    [[...valid, "--allow-origin", "example.com"], 2, "is not an origin"],
    [[...valid, "--port", `${backend.port}`], 1, "EADDRINUSE"],
  ]) {
    const result = spawnSync(process.execPath, [...gateway, ...args], { encoding: "utf8", timeout: 30_000 });
    expect([result.status, result.stderr]).toEqual([status, expect.stringContaining(message)]);
  }
});
