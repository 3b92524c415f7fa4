import { createAdaptorServer } from "@hono/node-server";
import { Code, ConnectError, createChannel } from "protolane";
import { rest } from "protolane/rest";
import { createHandler } from "protolane/server";
import { expect, test, vi } from "vitest";
import { runInterop } from "../../../../testing/interop/cases.ts";
import { interop } from "../../../../testing/interop/implementation.ts";
import { Interop } from "../../../../testing/interop/interop.proto";
import { createMirrorJsonClient, Mirror } from "../../../../testing/interop/mirror.proto";
import { runMirror } from "../../../../testing/interop/mirror-cases.ts";
import { mirror } from "../../../../testing/interop/mirror-implementation.ts";
import { askRest, restRequests } from "../../../../testing/interop/rest-requests.ts";
import { crossSiteCases } from "../../../../testing/other-sites.ts";
import { listen } from "../../../../testing/servers.ts";

const handlerFor = (options, implementation = mirror) =>
  createHandler({
    rest: true,
    routes: (router) => router.service(Mirror, implementation).service(Interop, interop),
    ...options,
  });
const serve = async (...args) =>
  (await listen(createAdaptorServer({ fetch: handlerFor(...args), overrideGlobalObjects: false }))).url;
const get = (handler, path, headers) => handler(new Request(`http://app.test${path}`, { headers }));

test.each([false, true])("rest() makes every form of call, with toTransport %s", async (throughTransport) => {
  const { seen, expected } = await runMirror({ baseUrl: `${await serve({ prefix: "/api" })}/api`, throughTransport });
  expect(seen).toEqual(expected);
});

test("the interop cases pass", async () => {
  const { seen, expected } = await runInterop({ baseUrl: await serve(), protocol: rest(), json: true }, [
    "unimplemented_service",
  ]);
  expect(seen).toEqual(expected);
});

test.each(restRequests)("%s %s", async (line, body, status, json) => {
  expect(await askRest(await serve(), line, body)).toMatchObject({ status, json });
});

test.each([
  ["/v1/one/a%2Fb", 200, { name: "a/b" }],
  ["/v1/files/a%2fb/c%252F", 200, { name: "a%2fb/c%2F" }],
  ["/v1/one/%FF", 400, { code: 3 }],
  [`/v1/one/x?part.${"innerPart.".repeat(200)}size=1`, 400, { code: 3 }],
  ["/v1/one/x?labels[__proto__]=v&__proto__.a=1", 200, { name: "x" }],
])("where http.proto has the say, %s", async (path, status, json) => {
  const response = await get(handlerFor(), path);
  expect([response.status, await response.json()]).toMatchObject([status, json]);
});

test("routes are served only when asked for", async () => {
  expect((await get(handlerFor({ rest: false }), "/v1/one/x")).status).toBe(404);
});

test("a call meets the interceptors and the limit, with metadata by grpc-gateway's rule", async () => {
  let seen: Headers;
  const guard = (next) => (request) => {
    seen = request.header;
    if (!seen.has("authorization")) throw new ConnectError("who", Code.Unauthenticated);
    return next(request);
  };
  const handler = handlerFor({ interceptors: [guard], readMaxBytes: 100 });
  expect((await get(handler, "/v1/one/x")).status).toBe(401);
  const forged = { "x-user": "real", "grpc-metadata-x-user": "forged", "grpc-metadata-cookie": "forged" };
  await get(handler, "/v1/one/x", { authorization: "t", "x-tenant": "dropped", "grpc-metadata-x-a": "1", ...forged });
  expect([...seen].filter(([name]) => name !== "content-type")).toEqual([
    ["authorization", "t"],
    ["x-a", "1"],
    ["x-user", "real"],
  ]);
  const large = new Request("http://app.test/v1/tags", { method: "PUT", body: " ".repeat(101) });
  expect((await handler(large)).status).toBe(429);
});

test.each(crossSiteCases)("a GET is let in: %s, with %j and the headers %j", async (isLetIn, cors, headers) => {
  const getOne = vi.fn(() => ({}));
  const { status } = await get(handlerFor({ cors }, { getOne }), "/v1/one/x", headers);
  expect([status, getOne.mock.calls.length]).toEqual(isLetIn ? [200, 1] : [403, 0]);
});

test.each(crossSiteCases)("Connect's GET is let in: %s, with %j and the headers %j", async (isLetIn, cors, headers) => {
  const implementation = { get: vi.fn(() => ({})) };
  const path = `/${Mirror.typeName}/Get?encoding=json&message={}`;
  const response = await get(handlerFor({ cors }, implementation), path, headers);
  const seen = [response.status, (await response.json()).code, implementation.get.mock.calls.length];
  expect(seen).toEqual(isLetIn ? [200, undefined, 1] : [403, "permission_denied", 0]);
  expect((await get(handlerFor({ cors, rest: false }, implementation), path, headers)).status).toBe(200);
});

test("a stream is live, and leaving it stops the implementation", async () => {
  const stopped = vi.fn();
  async function* watch(_, { signal }) {
    try {
      yield {};
      await new Promise((resolve) => signal.addEventListener("abort", resolve));
      yield {};
    } finally {
      stopped();
    }
  }
  const client = createMirrorJsonClient(createChannel({ baseUrl: await serve({}, { watch }), protocol: rest() }));
  for await (const _ of client.watch({})) break;
  await vi.waitFor(() => expect(stopped).toHaveBeenCalledOnce(), 10_000);
});
