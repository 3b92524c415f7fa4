import { createClient, createContextKey, createContextValues } from "@connectrpc/connect";
import { createConnectTransport, createGrpcWebTransport } from "@connectrpc/connect-web";
import { createAdaptorServer } from "@hono/node-server";
import { Code, ConnectError, createChannel } from "protolane";
import { createHandler } from "protolane/server";
import { describe, expect, test, vi } from "vitest";
import { runInterop, sizesOf } from "../../../testing/interop/cases.ts";
import { interop } from "../../../testing/interop/implementation.ts";
import { createInteropClient, Interop, TotalSchema } from "../../../testing/interop/interop.proto";
import { listen } from "../../../testing/servers.ts";

const handlerFor = (implementation, options = {}) =>
  createHandler({ routes: (router) => router.service(Interop, implementation), ...options });

async function serve(implementation, options = {}) {
  const fetch = handlerFor(implementation, options);
  return (await listen(createAdaptorServer({ fetch, overrideGlobalObjects: false }))).url;
}

const clientFor = (options) => createInteropClient(createChannel(options));
const post = (path, headers, body) => new Request(`http://localhost${path}`, { method: "POST", headers, body });
const json = { "content-type": "application/json" };

describe.each(["binary", "text"])("in the %s format", (format) => {
  test("the interop cases pass in a Node server", async () => {
    const { seen, expected } = await runInterop({ baseUrl: await serve(interop), format });
    expect(seen).toEqual(expected);
  });

  test("a stream is live, and leaving it stops the implementation", async () => {
    const stopped = vi.fn();
    const baseUrl = await serve({
      async *download(_, { signal }) {
        try {
          yield { body: Uint8Array.of(1) };
          await new Promise((resolve) => signal.addEventListener("abort", resolve));
          yield {};
        } finally {
          stopped();
        }
      },
    });
    for await (const _ of clientFor({ baseUrl, format }).download({})) break;
    await vi.waitFor(() => expect(stopped).toHaveBeenCalledOnce(), 10_000);
  });

  test("an interceptor's error arrives with its details and metadata", async () => {
    const deny = () => () => {
      throw new ConnectError("no", Code.PermissionDenied, { "x-why": "quota" }, [
        { desc: TotalSchema, value: { bytes: 7 } },
      ]);
    };
    const baseUrl = await serve(interop, { interceptors: [deny] });
    const error = await sizesOf(clientFor({ baseUrl, format }).download({})).catch((reason) => reason);
    expect([error.code, error.metadata.get("x-why")]).toEqual([Code.PermissionDenied, "quota"]);
    expect(error.findDetails(TotalSchema)).toMatchObject([{ bytes: 7 }]);
  });
});

test("an unread stream is not run ahead, and cancelling its body ends it", async () => {
  let produced = 0;
  let signal: AbortSignal;
  const stopped = vi.fn();
  const handle = handlerFor({
    async *download(_, context) {
      signal = context.signal;
      try {
        for (; produced < 1000; produced++) yield {};
      } finally {
        stopped();
      }
    },
  });
  const type = { "content-type": "application/grpc-web; charset=utf-8" };
  const response = await handle(post("/interop.Interop/Download", type, new Uint8Array(5)));
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(produced).toBeLessThan(3);
  await response.body.cancel();
  await vi.waitFor(() => expect(stopped).toHaveBeenCalled());
  expect(signal.aborted).toBe(true);
});

test.each([createGrpcWebTransport, createConnectTransport])("connect-web's %o can call it", async (createTransport) => {
  const client = createClient(Interop, createTransport({ baseUrl: await serve(interop) }));
  expect(await sizesOf(client.download({ sizes: [1, 2] }))).toEqual([1, 2]);
});

test("it answers JSON, under its prefix alone", async () => {
  const handle = handlerFor(interop, { prefix: "/api/" });
  const call = (path) => handle(post(path, json, '{"sizes":[3]}'));
  expect(await (await call("/api/interop.Interop/Unary")).json()).toEqual({ body: "AAAA" });
  const missed = await call("/interop.Interop/Unary");
  expect([missed.status, missed.headers.get("grpc-status")]).toEqual([404, "12"]);
});

test("the runtime's arguments can become context values", async () => {
  const size = createContextKey(0);
  const handle = handlerFor(
    { unary: (_, { values }) => ({ body: new Uint8Array(values.get(size)) }) },
    { contextValues: (_, env) => createContextValues().set(size, env.size) },
  );
  expect(await (await handle(post("/interop.Interop/Unary", json, "{}"), { size: 3 })).json()).toEqual({
    body: "AAAA",
  });
});

test("a message over readMaxBytes is refused", async () => {
  const client = clientFor({ baseUrl: await serve(interop, { readMaxBytes: 10 }) });
  await expect(client.unary({ ballast: new Uint8Array(11) })).rejects.toMatchObject({ code: Code.ResourceExhausted });
});

test("a text body that is not base64 gets a status", async () => {
  const request = post("/interop.Interop/Unary", { "content-type": "application/grpc-web-text" }, "{}");
  expect(atob(await (await handlerFor(interop)(request)).text())).toMatch(/not%20base64.*grpc-status: 13/s);
});

describe("CORS", () => {
  const origin = "https://app.example.com";
  const handle = handlerFor(interop, { cors: { origins: [origin] } });
  const preflight = (from) =>
    new Request("http://localhost/interop.Interop/Unary", {
      method: "OPTIONS",
      headers: { origin: from, "access-control-request-headers": "x-tenant" },
    });

  test("lets a listed origin send and read metadata", async () => {
    expect((await handle(preflight(origin))).headers.get("access-control-allow-headers")).toBe("x-tenant");
    const { headers } = await handle(post("/interop.Interop/Unary", { ...json, origin, "x-echo-initial": "1" }, "{}"));
    expect(headers.get("access-control-allow-origin")).toBe(origin);
    expect(headers.get("access-control-expose-headers")).toMatch(/grpc-status.*x-echo-initial/);
  });

  test("grants nothing to another origin, or by default", async () => {
    const other = "https://other.test";
    expect((await handle(preflight(other))).status).toBe(403);
    expect((await handlerFor(interop)(preflight(origin))).status).toBe(403);
    const { headers } = await handle(post("/interop.Interop/Unary", { ...json, origin: other }, "{}"));
    expect(headers.has("access-control-allow-origin")).toBe(false);
  });
});

test("a stream is no-store, without which Chromium reads ahead of a slow page", async () => {
  const request = post(
    "/interop.Interop/Download",
    { "content-type": "application/grpc-web+proto" },
    new Uint8Array(5),
  );
  const response = await handlerFor(interop)(request);
  expect(response.headers.get("cache-control")).toBe("no-store, no-transform");
});
