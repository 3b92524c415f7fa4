import { createClient } from "@connectrpc/connect";
import { createConnectTransport, createGrpcWebTransport } from "@connectrpc/connect-web";
import { setupServer } from "msw/node";
import msw from "msw/package.json" with { type: "json" };
import { Code, ConnectError, createChannel } from "protolane";
import { connect } from "protolane/connect";
import { mockService } from "protolane/msw";
import { webSocket } from "protolane/websocket";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { WebSocket } from "ws";
import { feed, from, runInterop, sizesOf } from "../../../testing/interop/cases.ts";
import { interop } from "../../../testing/interop/implementation.ts";
import { createInteropClient, Interop, TotalSchema } from "../../../testing/interop/interop.proto";
import { Mirror } from "../../../testing/interop/mirror.proto";
import { runMirror } from "../../../testing/interop/mirror-cases.ts";
import { mirror } from "../../../testing/interop/mirror-implementation.ts";

/** The tests of `mockService` under `setupServer`, for any environment and any version of msw. */
export function testMocks() {
  // Node 20 has none for msw to replace.
  globalThis.WebSocket ??= WebSocket;
  const baseUrl = "http://localhost/api";
  const server = setupServer(...mockService(Interop, interop));
  // The option has one name in msw 2 and another in msw 3. With it, no request leaves the process.
  beforeAll(() => server.listen({ onUnhandledRequest: "error", onUnhandledFrame: "error" }));
  afterEach(() => server.resetHandlers());
  afterAll(() => server.close());

  test("with rest, it answers on the routes below its baseUrl", async () => {
    server.use(...mockService(Mirror, mirror, { rest: true, baseUrl: "http://localhost/*/rest" }));
    const { seen, expected } = await runMirror({ baseUrl: `${baseUrl}/rest` });
    expect(seen).toEqual(expected);
  });

  test("with rest, a route of a method that is left out is not taken by a wider one", async () => {
    server.use(...mockService(Mirror, mirror, { rest: true }));
    server.use(...mockService(Mirror, { getOne: () => ({ name: "overridden" }) }, { rest: true }));
    const nameAt = async (path) => (await (await fetch(`${baseUrl}/v1/one/${path}`)).json()).name;
    expect([await nameAt("x"), await nameAt("special")]).toEqual(["overridden", "the literal"]);
  });

  test.each([{ protocol: connect() }, { duplex: webSocket() }])("a JSON client is answered: %#", async (options) => {
    const { seen, expected } = await runInterop({ baseUrl, json: true, ...options }, [
      "unimplemented_method",
      "unimplemented_service",
    ]);
    expect(seen).toEqual(expected);
  });

  describe.each([
    ["fetch", {}],
    ["fetch in text", { format: "text" }],
    ["WebSockets", { duplex: webSocket({ serverStreams: true }) }],
  ])("over %s", (_, options) => {
    const client = createInteropClient(createChannel({ baseUrl, ...options }));

    test("the interop cases pass", async () => {
      const unmocked = ["unimplemented_method", "unimplemented_service"];
      const { seen, expected } = await runInterop({ baseUrl, ...options }, unmocked);
      expect(seen).toEqual(expected);
    });

    test("one method can be overridden, and only the override runs", async () => {
      const download = vi.spyOn(interop, "download");
      server.use(...mockService(Interop, { download: () => from([{ body: Uint8Array.of(1) }]) }));
      expect(await sizesOf(client.download({ sizes: [5] }))).toEqual([1]);
      expect(download).not.toHaveBeenCalled();
      expect((await client.unary({ sizes: [5] })).body).toHaveLength(5);
      server.resetHandlers();
      expect(await sizesOf(client.download({ sizes: [5] }))).toEqual([5]);
      expect(download).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ sizes: [5] }), expect.anything());
      download.mockRestore();
    });

    test("a stream arrives over time, and leaving it ends the mock", async () => {
      const { requests: payloads, send } = feed();
      const stopped = vi.fn();
      async function* download(_, { signal }) {
        signal.addEventListener("abort", () => send({}));
        try {
          yield* payloads;
        } finally {
          stopped();
        }
      }
      server.use(...mockService(Interop, { download }));
      send({ body: new Uint8Array(1) });
      for await (const { body } of client.download({})) {
        if (body.length === 3) break;
        send({ body: new Uint8Array(body.length + 1) });
      }
      await vi.waitFor(() => expect(stopped).toHaveBeenCalled(), 5000);
    });

    test("an endless stream can be left", async () => {
      const limit = 100_000;
      const stopped = vi.fn();
      async function* download() {
        let sent = 0;
        try {
          for (; sent < limit; sent++) yield {};
        } finally {
          stopped(sent < limit);
        }
      }
      server.use(...mockService(Interop, { download }));
      for await (const _ of client.download({})) break;
      await vi.waitFor(() => expect(stopped).toHaveBeenCalledWith(true), 5000);
    });

    test("an error arrives with its details", async () => {
      const details = [{ desc: TotalSchema, value: { bytes: 7 } }];
      const upload = () => Promise.reject(new ConnectError("full", Code.OutOfRange, { "x-why": "quota" }, details));
      server.use(...mockService(Interop, { upload }));
      const error = await client.upload(from([{}])).catch((reason) => reason);
      expect([error.code, error.metadata.get("x-why")]).toEqual([Code.OutOfRange, "quota"]);
      expect(error.findDetails(TotalSchema)).toMatchObject([{ bytes: 7 }]);
    });

    test("a mistake in the mock is shown", async () => {
      async function* download(order) {
        yield order.nope.length;
      }
      server.use(...mockService(Interop, { download }));
      await expect(sizesOf(client.download({}))).rejects.toThrow("The mock of Download threw TypeError");
    });

    test.each([
      [`${baseUrl}/`, 1],
      ["http://*/api", 1],
      ["http://localhost/other", 5],
      ["http://localhost:1/api", 5],
    ])("a mock with the baseUrl %s leads to a payload of %i", async (own, size) => {
      server.use(...mockService(Interop, { download: () => from([{ body: Uint8Array.of(1) }]) }, { baseUrl: own }));
      expect(await sizesOf(client.download({ sizes: [5] }))).toEqual([size]);
    });

    test("a relative baseUrl matches", async () => {
      server.use(...mockService(Interop, { download: () => from([{}]) }, { baseUrl: "/api" }));
      const relative = createInteropClient(
        createChannel({ ...options, baseUrl: globalThis.location ? "/api" : baseUrl }),
      );
      expect(await sizesOf(relative.download({ sizes: [5] }))).toEqual([0]);
    });
  });

  test.each([createGrpcWebTransport, createConnectTransport])("connect-web's %o is served", async (createTransport) => {
    const client = createClient(Interop, createTransport({ baseUrl }));
    expect((await client.unary({ sizes: [3] })).body).toHaveLength(3);
    expect(await sizesOf(client.download({ sizes: [1, 2] }))).toEqual([1, 2]);
  });

  test("the intended version of msw is under test", () => {
    expect(msw.version.split(".")[0]).toBe(process.env.MSW_MAJOR ?? "2");
  });

  test("interceptors run around the mock", async () => {
    const deny = () => () => Promise.reject(new ConnectError("sign in", Code.Unauthenticated));
    server.use(...mockService(Interop, interop, { interceptors: [deny] }));
    await expect(createInteropClient(createChannel({ baseUrl })).nothing({})).rejects.toThrow("sign in");
  });

  test("anything but a service descriptor is refused", () => {
    expect(() => mockService(createInteropClient, {})).toThrow("needs a service descriptor");
  });
}
