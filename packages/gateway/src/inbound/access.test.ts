import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:https";
import { describe, expect, test } from "vitest";
import { WebSocket } from "ws";
import { complete, openSocket, overHttp } from "../../../../testing/callers.ts";
import { createCertificates } from "../../../../testing/certificates.ts";
import { closedAddress, echo, listen, respond, startPair } from "../../../../testing/servers.ts";
import { createGateway } from "../gateway.ts";

const app = "https://app.example.com";

describe.each([
  ["HTTP", async (url, headers) => (await complete(overHttp(url, headers)).catch(() => ({}))).code === 0],
  ["a WebSocket", (url, headers) => openSocket(url, headers).then(Boolean, (error) => !/403/.test(error.message))],
])("over %s", (_, admitted) => {
  test.each([
    [true, {}, {}],
    [true, {}, { origin: "http://site.test:8", host: "site.test:8" }],
    [true, {}, { origin: app, "sec-fetch-site": "same-origin" }],
    [true, {}, { origin: "http://site.test", host: "SITE.test:80" }],
    [true, {}, { origin: "https://site.test", host: "site.test" }],
    [true, {}, { origin: "https://site.test", host: "site.test", "x-forwarded-proto": "https, http" }],
    [false, {}, { origin: "http://site.test", host: "site.test", "x-forwarded-proto": "https" }],
    [false, {}, { origin: "http://site.test", host: "site.test", forwarded: 'for=192.0.2.1;proto="https"' }],
    [false, {}, { origin: "https://site.test", host: "site.test", "x-forwarded-proto": "http" }],
    [false, {}, { origin: "http://site.test", host: "site.test", "sec-fetch-site": "cross-site" }],
    [false, {}, { origin: "http://site.test", host: "site.test:443" }],
    [false, {}, { origin: "app://site.test", host: "site.test" }],
    [false, {}, { origin: app }],
    [false, {}, { origin: "null" }],
    [false, {}, { origin: "http://site.test:9", host: "site.test:8", "sec-fetch-site": "same-site" }],
    [true, { cors: { origins: [`${app}:443/`] } }, { origin: app }],
    [false, { cors: { origins: [app] } }, { origin: `${app}.other.test` }],
    [true, { cors: { origins: /\.example\.com$/g } }, { origin: app }],
    [true, { cors: { origins: "*" } }, { origin: app }],
    [false, { cors: { origins: async () => false } }, { origin: app }],
    [false, { cors: { origins: () => Promise.reject(new Error("down")) } }, { origin: app }],
    [false, { allowedHosts: [] }, { origin: "http://rebound.test", host: "rebound.test" }],
    [true, { allowedHosts: [] }, { host: "app.localhost:1" }],
    [true, { allowedHosts: [] }, { host: "[::1]:1" }],
    [true, { allowedHosts: ["site.test"] }, { host: "site.test.:1" }],
    [true, { allowedHosts: [".site.test"] }, { host: "a.site.test" }],
    [false, { allowedHosts: [".site.test"] }, { host: "offsite.test" }],
  ])("admitted is %s with %j and the headers %j", async (expected, options, headers) => {
    const { url, errors, backend } = await startPair(echo, options);
    expect(await admitted(url, headers)).toBe(expected);
    if (!expected) expect([errors.length, backend.sockets.size]).toEqual([1, 0]);
  });
});

test("under TLS, the page at http:// of the same name is another origin", async () => {
  const { ca, server: certificate } = await createCertificates();
  const gateway = createGateway({ backend: await closedAddress() });
  const { port } = await listen(createServer(certificate).on("upgrade", gateway.handleUpgrade));
  const outcomes = ["https", "http"].map(async (scheme) => {
    const options = { ca, servername: "localhost", origin: `${scheme}://localhost`, headers: { host: "localhost" } };
    const socket = new WebSocket(`wss://127.0.0.1:${port}/a.B/C`, "grpc-websockets", options);
    return once(socket, "open").then(() => "open", String);
  });
  expect(await Promise.all(outcomes)).toEqual(["open", expect.stringContaining("403")]);
});

test("a preflight lets a listed origin send any metadata, and refuses others", async () => {
  const { url } = await startPair(echo, { cors: { origins: [app], credentials: true } });
  const preflight = async (origin) => {
    const headers = { origin, "access-control-request-headers": "content-type,x-tenant" };
    const [response] = await once(request(`${url}/a.B/C`, { method: "OPTIONS", headers }).end(), "response");
    return response.resume();
  };
  expect((await preflight(app)).headers).toMatchObject({
    "access-control-allow-origin": app,
    "access-control-allow-credentials": "true",
    "access-control-allow-headers": "content-type,x-tenant",
  });
  const refused = await preflight("https://other.test");
  expect([refused.statusCode, refused.headers["access-control-allow-origin"]]).toEqual([403, undefined]);
});

test("a response exposes the gRPC headers and the backend's metadata, and not the backend's own CORS", async () => {
  const sent = { "x-request-id": "7", "access-control-allow-origin": "*" };
  const { url } = await startPair((stream) => respond(stream, sent).end(), { cors: { origins: [app] } });
  const { headers } = await complete(overHttp(url, { origin: app }));
  expect(headers.get("access-control-allow-origin")).toBe(app);
  expect(headers.get("access-control-expose-headers").split(", ")).toEqual(
    expect.arrayContaining(["grpc-status", "grpc-message", "grpc-status-details-bin", "x-request-id"]),
  );
});
