import { once } from "node:events";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { createClient } from "@connectrpc/connect";
import { createConnectTransport } from "@connectrpc/connect-web";
import { file_google_rpc_error_details, RetryInfoSchema } from "google/rpc/error_details.proto";
import { Code } from "protolane";
import { connect } from "protolane/connect";
import { rest } from "protolane/rest";
import { webSocket } from "protolane/websocket";
import { describe, expect, test, vi } from "vitest";
import { WebSocket } from "ws";
import { frame } from "../../../../../testing/callers.ts";
import { runInterop } from "../../../../../testing/interop/cases.ts";
import { Interop } from "../../../../../testing/interop/interop.proto";
import { Mirror } from "../../../../../testing/interop/mirror.proto";
import { runMirror } from "../../../../../testing/interop/mirror-cases.ts";
import { startNativeBackend } from "../../../../../testing/interop/native-backend.ts";
import { askRest, restRequests } from "../../../../../testing/interop/rest-requests.ts";
import { crossSiteCases } from "../../../../../testing/other-sites.ts";
import { echo, respond, startGateway, startPair } from "../../../../../testing/servers.ts";

const schema = [Interop, Mirror, file_google_rpc_error_details];

async function start(options) {
  const backend = await startNativeBackend();
  return { backend, ...(await startGateway({ backend: backend.address, schema, ...options })) };
}

/** Sends a body in these chunks, with no length unless the headers have one. */
async function ask(url, method, headers, ...chunks) {
  const sent = request(url, { method, headers });
  for (const chunk of chunks) sent.write(chunk);
  const [response] = await once(sent.end(), "response");
  return { status: response.statusCode, headers: response.headers, text: `${Buffer.concat(await response.toArray())}` };
}

test.each([
  ["Connect", { protocol: connect({ get: true }) }, []],
  ["gRPC-Web in JSON", { json: true, duplex: webSocket({ WebSocket }) }, []],
  ["gRPC-Web in JSON, as text", { json: true, format: "text" }, []],
  ["REST", { protocol: rest(), json: true }, ["unimplemented_service"]],
])("the interop cases pass over %s", async (_, options, omit) => {
  const { seen, expected } = await runInterop({ baseUrl: (await start()).url, ...options }, omit);
  expect(seen).toEqual(expected);
});

describe("Connect", () => {
  const proto = { "content-type": "application/proto" };

  test("connect-web needs no schema, and gets streams, errors and details", async () => {
    const { url: baseUrl } = await start({ schema: undefined });
    const client = createClient(Mirror, createConnectTransport({ baseUrl, useBinaryFormat: true }));
    expect((await client.get({ name: "x" })).name).toBe("x");
    const counts = [];
    const watch = async () => {
      for await (const { count } of client.watch({ count: 2, choice: { case: "number", value: 9 } }))
        counts.push(count);
    };
    for (const error of await Promise.all(
      [watch(), client.fail({ count: 9 })].map((call) => call.catch((reason) => reason)),
    )) {
      expect([error.code, error.findDetails(RetryInfoSchema).length]).toEqual([Code.FailedPrecondition, 1]);
    }
    expect(counts).toEqual([2, 2]);
    await expect(createClient(Mirror, createConnectTransport({ baseUrl })).get({})).rejects.toThrow(
      "useBinaryFormat: true",
    );
  });

  test("a unary body may come in chunks, or compressed, and its timeout becomes gRPC's", async () => {
    const { url, backend } = await startPair((stream) => stream.pipe(respond(stream, { "grpc-encoding": "gzip" })));
    const plain = await ask(`${url}/a.B/C`, "POST", { ...proto, "connect-timeout-ms": "5000" }, "he", "llo");
    expect(plain).toMatchObject({ status: 200, text: "hello", headers: proto });
    const zipped = await fetch(`${url}/a.B/C`, {
      method: "POST",
      headers: { ...proto, "content-encoding": "gzip" },
      body: gzipSync("hi"),
    });
    expect(await zipped.text()).toBe("hi");
    expect(backend.streams.map(({ headers }) => headers)).toMatchObject([
      { "grpc-timeout": "5000m" },
      { "grpc-encoding": "gzip" },
    ]);
  });

  test.each([
    ["a body over the limit", echo, proto, "x".repeat(200), 429],
    ["a timeout that is none", echo, { ...proto, "connect-timeout-ms": "1s" }, "", 400],
    ["two messages", (stream) => respond(stream).end(Buffer.concat([frame("a"), frame("b")])), proto, "", 501],
    ["no message", (stream) => respond(stream).end(), proto, "", 501],
    [
      "a failure after the message",
      (stream) => respond(stream, {}, { "grpc-status": "5" }).end(frame("a")),
      proto,
      "",
      404,
    ],
    [
      "a reset inside a large message",
      (stream) => respond(stream).write(frame("x".repeat(2e6)).subarray(0, 1e6), () => stream.destroy(new Error())),
      proto,
      "",
      500,
    ],
  ])("%s is an error in JSON", async (_, behave, headers, body, status) => {
    const { url } = await startPair(behave, { readMaxBytes: 100 });
    const answer = await ask(`${url}/a.B/C`, "POST", headers, body);
    expect([answer.status, Object.keys(JSON.parse(answer.text))[0]]).toEqual([status, "code"]);
  });

  test("a GET reaches only a method that the schema says has no side effects", async () => {
    const statusOf = async ({ url }, method) =>
      (await fetch(`${url}/mirror.Mirror/${method}?encoding=proto&message=`)).status;
    const [known, unknown] = [await start(), await start({ schema: undefined })];
    expect([await statusOf(known, "Get"), await statusOf(known, "Delete"), await statusOf(unknown, "Get")]).toEqual([
      200, 405, 405,
    ]);
  });

  test("a response that waits for its status counts against the memory", async () => {
    const { url } = await startPair((stream) => respond(stream).write(frame("x".repeat(3e6))), {
      maxBufferedBytes: 2e6,
    });
    expect((await ask(`${url}/a.B/C`, "POST", proto)).status).toBe(429);
  });
});

describe("REST", () => {
  test("rest() makes every form of call", async () => {
    const { seen, expected } = await runMirror({ baseUrl: `${(await start({ prefix: "/api" })).url}/api` });
    expect(seen).toEqual(expected);
  });

  test("raw requests get grpc-gateway's answers, and a bad one never reaches the backend", async () => {
    const { url, backend } = await start();
    for (const [line, body, status, json] of restRequests) {
      const before = backend.streams.length;
      expect(await askRest(url, line, body), line).toMatchObject({ status, json });
      if (json.code === 3 && !line.includes("fail")) expect(backend.streams).toHaveLength(before);
    }
    expect(await askRest(url, "PUT /v1/one/x")).toMatchObject({ status: 405, json: { code: Code.Unimplemented } });
    expect(await askRest(url, "GET /v1/nowhere")).toMatchObject({ status: 404, json: { code: Code.NotFound } });
  });

  test("a detail whose type the gateway does not know still reaches the client", async () => {
    const { seen, expected } = await runMirror({ baseUrl: (await start({ schema: [Mirror] })).url });
    expect(seen.error).toEqual(expected.error);
  });

  test.each(crossSiteCases)("a GET is let in: %s, with %j and the headers %j", async (isLetIn, cors, headers) => {
    const { url, backend } = await start({ cors });
    for (const path of ["/v1/one/x", "/mirror.Mirror/Get?encoding=proto&message="]) {
      expect((await ask(url + path, "GET", { host: "app.test", ...headers })).status).toBe(isLetIn ? 200 : 403);
    }
    expect(backend.streams).toHaveLength(isLetIn ? 2 : 0);
  });

  test.each(["application/proto", "application/grpc-web+proto"])("an HttpBody may be %s", async (type) => {
    const { text } = await ask(`${(await start()).url}/v1/raw`, "POST", { "content-type": type }, "hi");
    expect(JSON.parse(text)).toMatchObject({ name: type, token: "aGk=" });
  });

  test("a preflight allows the route's verb", async () => {
    const origin = "https://friend.test";
    const { url } = await start({ cors: { origins: [origin] } });
    const { headers } = await ask(`${url}/v1/parts/p`, "OPTIONS", { origin, "access-control-request-method": "PATCH" });
    expect(headers).toMatchObject({ "access-control-allow-origin": origin, "access-control-allow-methods": "PATCH" });
  });

  test("a body is under the limits on size and on stalling, and its call is reported", async () => {
    const onCall = vi.fn();
    const { url } = await start({ stallTimeoutMs: 200, onCall });
    expect((await ask(`${url}/v1/tags`, "PUT", {}, " ".repeat(5e6))).status).toBe(429);
    const stalled = request(`${url}/v1/tags`, { method: "PUT" }).on("error", () => {});
    stalled.write("[");
    expect((await once(stalled, "response"))[0].statusCode).toBe(504);
    await vi.waitFor(() =>
      expect(onCall).toHaveBeenCalledWith(expect.objectContaining({ method: "/mirror.Mirror/SetTags", code: 4 })),
    );
  });
});
