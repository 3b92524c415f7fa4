import { createClient } from "@connectrpc/connect";
import { bearer, createChannel, retry } from "protolane";
import { toTransport } from "protolane/connect";
import { describe, expect, test } from "vitest";
import { BINARY, chunked, note, OK, status } from "../../../testing/frames.ts";
import { bothPaths, outcome, passThrough, probe } from "../test/calls.ts";
import { Probe } from "../test/probe.proto";

/** `set-cookie` is the name whose values `Headers` keeps apart, and so the one that a careless copy loses. */
const repeated = ["set-cookie", "x-tag"].flatMap((name) => ["a", "b"].map((value) => [name, value]));
const block = repeated.map((field) => `${field.join(": ")}\r\n`).join("");
const valuesOf = (headers) => `${headers.getSetCookie().join("+")} ${headers.get("x-tag")}`;
const answer =
  (body, ...more) =>
  () =>
    chunked(body, [...Object.entries(BINARY), ...repeated, ...more]);
const builtIns = ["bearer and retry", { interceptors: [retry(), bearer(() => "token")] }];

describe.each([...bothPaths, builtIns])("a repeated name keeps its values, %s", (_, options) => {
  test("from the channel and from the call", async () => {
    const sent = [];
    const fetch = (_url, { headers }) => sent.push(valuesOf(headers)) && chunked([note(""), OK]);
    await probe({ ...options, fetch, headers: repeated }).get({});
    await probe({ ...options, fetch, headers: { "x-tag": "c" } }).get({}, { headers: new Headers(repeated) });
    await outcome(probe({ ...options, fetch }).watch({}, { headers: repeated }));
    const channel = createChannel({ ...options, baseUrl: "http://localhost", fetch, headers: repeated });
    await createClient(Probe, toTransport(channel)).get({});
    expect(sent).toEqual(Array(4).fill("a+b a, b"));
  });

  test.each([
    ["headers and trailers", answer([status(0, block)])],
    ["a response that is only headers", answer([], ["grpc-status", "0"])],
  ])("in %s", async (_, fetch) => {
    const seen = [];
    const keep = (headers) => seen.push(valuesOf(headers));
    await outcome(probe({ ...options, fetch }).watch({}, { onHeader: keep, onTrailer: keep }));
    expect(seen).toEqual(["a+b a, b", "a+b a, b"]);
  });

  test.each([
    ["a status in the headers", answer([], ["grpc-status", "7"]), "a+b a, b"],
    ["a cut body", answer([note("1")]), "a+b a, b"],
    ["a proxy's page", () => new Response("", { status: 500, headers: repeated }), "a+b a, b"],
    ["trailers of the same names", answer([status(7, "set-cookie: c\r\nx-tag: c")]), "c+a+b c, a, b"],
  ])("in the error for %s", async (_, fetch, values) => {
    const client = probe({ ...options, fetch });
    for (const call of [client.get({}), client.watch({})]) {
      expect(valuesOf((await outcome(call)).error.metadata)).toBe(values);
    }
  });
});

describe.each([
  ["a line break", "x-key", "sec\nret"],
  ["a NUL", "x-key", "sec\0ret"],
  ["Chinese", "x-user", "sec张ret"],
  ["a space in its name", "x key", "secret"],
])("a header with %s is named, and its value is not", (_, name, value) => {
  const expectNamed = (error) => {
    expect(error.message).toContain(`cannot send the header "${name}"`);
    expect(`${error.stack} ${error.cause?.stack}`).not.toMatch(/sec.?ret/s);
  };

  test("in a channel", () => {
    expect.assertions(2);
    try {
      probe({ headers: { [name]: value } });
    } catch (error) {
      expectNamed(error);
    }
  });

  test("in a call", async () => {
    for (const headers of [{ [name]: value }, [[name, value]]]) {
      const connectClient = createClient(Probe, toTransport(createChannel({ baseUrl: "http://localhost" })));
      for (const client of [probe({}), probe({ interceptors: [passThrough] }), connectClient]) {
        expectNamed((await outcome(client.get({}, { headers }))).error);
        expectNamed((await outcome(client.watch({}, { headers }))).error);
      }
    }
  });

  test.each(["set", "append"])("in an interceptor's %s", async (method) => {
    const add = (next) => (request) => request.header[method](name, value) ?? next(request);
    for (const interceptors of [[add], [retry(), add]])
      expectNamed((await outcome(probe({ interceptors }).get({}))).error);
  });
});
