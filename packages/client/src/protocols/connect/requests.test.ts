import { createClient, createConnectRouter } from "@connectrpc/connect";
import { createFetchHandler } from "@connectrpc/connect/protocol";
import { Code, createChannel } from "protolane";
import { connect, toTransport } from "protolane/connect";
import { describe, expect, test } from "vitest";
import { runInterop } from "../../../../../testing/interop/cases.ts";
import { interop } from "../../../../../testing/interop/implementation.ts";
import { Interop } from "../../../../../testing/interop/interop.proto";
import { notes, outcome } from "../../../test/calls.ts";
import { createProbeClient, createProbeJsonClient, Probe } from "../../../test/probe.proto";

/** A channel's options for Connect's own router, with gRPC-Web off. `requests` gets what it is sent. */
function routed(options) {
  const echo = { get: (note) => note, charge: (note) => note };
  const { handlers } = createConnectRouter({ grpcWeb: false, requireConnectProtocolHeader: true })
    .service(Interop, interop)
    .service(Probe, echo);
  const requests = [];
  function fetch(url, init) {
    requests.push({ url, ...init });
    const handler = handlers.find(({ requestPath }) => requestPath === new URL(url).pathname);
    return handler ? createFetchHandler(handler)(new Request(url, init)) : new Response(null, { status: 404 });
  }
  return { baseUrl: "http://localhost", protocol: connect({ get: true }), fetch, requests, ...options };
}

test.each([false, true])("the interop cases pass against Connect's router, with JSON %s", async (json) => {
  const { seen, expected } = await runInterop(routed({ json }));
  expect(seen).toEqual(expected);
});

describe.each([
  ["the binary client", createProbeClient],
  ["the JSON client", createProbeJsonClient],
  ["toTransport", (channel) => createClient(Probe, toTransport(channel))],
])("on %s", (_, clientOf) => {
  test("only a short call with no side effects is a GET, and it needs no preflight", async () => {
    const options = routed({ baseUrl: "http://localhost?key=k" });
    const client = clientOf(createChannel(options));
    const note = { text: "a&b=c+d/é?>>>", data: Uint8Array.of(251, 255, 254) };
    const long = { text: "x".repeat(9000) };
    expect([await client.get(note), await client.get(long), await client.charge(note)]).toMatchObject([
      note,
      long,
      note,
    ]);
    expect(options.requests.map(({ method }) => method)).toEqual(["GET", "POST", "POST"]);
    expect([[...options.requests[0].headers], options.requests[0].url]).toEqual([
      [],
      expect.stringContaining("Get?key=k&connect=v1&"),
    ]);
  });

  test("a deadline is sent in milliseconds, unless it has over ten digits", async () => {
    const options = routed({ protocol: connect() });
    const client = clientOf(createChannel(options));
    for (const timeoutMs of [60_000, 1e11]) await client.get({}, { timeoutMs });
    const sent = options.requests.map(({ method, headers }) => `${method} ${headers.get("connect-timeout-ms")}`);
    expect(sent).toEqual([expect.stringMatching(/^POST [56]\d{4}$/), "POST null"]);
  });
});

test("a bidirectional call names the fix", async () => {
  const result = await outcome(createProbeClient(createChannel(routed())).chat(notes()));
  expect(result).toMatchObject({ code: Code.Unimplemented, message: expect.stringContaining("duplex: webSocket()") });
});
