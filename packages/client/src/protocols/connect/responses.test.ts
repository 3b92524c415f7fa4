import { gzipSync } from "node:zlib";
import { Code, resume } from "protolane";
import { connect } from "protolane/connect";
import { describe, expect, test } from "vitest";
import { base64, field, frame, note } from "../../../../../testing/frames.ts";
import { bothPaths, notes, outcome, probe } from "../../../test/calls.ts";
import { scripted } from "../../../test/loopback.ts";
import { NoteSchema } from "../../../test/probe.proto";

const says = (pattern) => expect.stringMatching(pattern);
const text = (json) => (typeof json === "string" ? json : JSON.stringify(json));
const typed = (type, body, http = 200, headers = {}) => ({ http, body, headers: { "content-type": type, ...headers } });
const unary = (body, headers) => typed("application/proto", body, 200, headers);
const failed = (http, json, headers) => typed("application/json; charset=utf-8", [text(json)], http, headers);
const stream = (body, headers) => typed("application/connect+proto", body, 200, headers);
const page = (http) => typed("text/html", ["<h1>Oops</h1>"], http);
const end = (json = {}) => frame(2, Buffer.from(text(json)));
const [x, y] = [note("x"), note("y")];
const gzip = { "connect-content-encoding": "gzip" };

// Each row: what the server does, the method, the response, and what the caller must see.
// biome-ignore format: a table reads best with one row per line
const rows = [
  ["answers in pieces", "get", unary([field(1, "xy").subarray(0, 3), "y"]), { code: 0, texts: ["xy"] }],
  ["answers with no bytes", "get", unary([]), { code: 0, texts: [""] }],
  ["compresses its answer", "get", unary([gzipSync(field(1, "x"))], { "content-encoding": "gzip" }), { code: 0, texts: ["x"] }],
  ["compresses it in a way that fetch does not know", "get", unary(["?"], { "content-encoding": "snappy" }), { code: 13, message: says(/snappy/) }],
  ["answers with what is no message", "get", unary([Buffer.of(10, 9)]), { code: 13, message: says(/cannot decode/) }],
  ["answers in another codec", "get", typed("application/json", ["{}"]), { code: 13, message: says(/proto codec/) }],
  ["answers as a stream", "get", stream([x, end()]), { code: 2, message: says(/not Connect/) }],
  ["names an error", "get", failed(404, { code: "not_found", message: "gone" }), { code: 5, message: "gone" }],
  ["names one under the wrong status", "get", failed(422, { code: "out_of_range", extra: 1 }), { code: 11, message: "" }],
  ["names an unknown code", "get", failed(429, { code: "slow", message: "oops" }), { code: 14, message: "oops" }],
  ["names the code ok", "get", failed(500, { code: "ok", message: "oops" }), { code: 2 }],
  ["has a message that is no string", "get", failed(409, { code: "aborted", message: 7, details: 7 }), { code: 10, message: "" }],
  ["fails with null", "get", failed(401, "null"), { code: 16, message: says(/HTTP 401/) }],
  ["fails with broken JSON", "get", failed(503, '{"code":'), { code: 14, message: says(/HTTP 503/) }],
  ["fails in binary", "get", typed("application/proto", [field(1, "x")], 403), { code: 7 }],
  ["is an app's fallback page", "get", page(200), { code: 2, message: says(/fallback page/) }],
  ["is a proxy's 502", "watch", { ...page(502), hold: true }, { code: 14, message: says(/proxy's page/) }],
  ["is a 404", "get", page(404), { code: 12, message: says(/check baseUrl/) }],
  ["redirects", "get", typed("text/html", [], 302, { location: "/login?next=secret" }), { code: 2, message: says(/redirect to \/login;/) }],
  ["speaks only gRPC-Web", "get", typed("text/plain", [], 415), { code: 2, message: says(/does not take Connect/) }],
  ["refuses in gRPC's terms", "get", typed("text/plain", [], 403, { "grpc-status": "7", "grpc-message": "no" }), { code: 7, message: "no" }],
  ["streams single bytes", "watch", stream([...Buffer.concat([x, y, end()])].map((byte) => Buffer.of(byte))), { code: 0, texts: ["x", "y"] }],
  ["streams nothing", "watch", stream([end()]), { code: 0, texts: [] }],
  ["ends with a null error", "watch", stream([end({ error: null })]), { code: 0 }],
  ["ends with an empty error", "watch", stream([end({ error: {} })]), { code: 2 }],
  ["fails after a message", "watch", stream([x, end({ error: { code: "aborted", message: "halt" } })]), { code: 10, message: "halt", texts: ["x"] }],
  ["fails beside metadata that HTTP does not allow", "watch", stream([end({ error: { code: "aborted" }, metadata: { "a b": ["\n"] } })]), { code: 10 }],
  ["sends no end", "watch", stream([x]), { code: 13, texts: ["x"], message: says(/without its end frame/) }],
  ["stops inside a frame", "watch", stream([x, y.subarray(0, 6)]), { code: 13, texts: ["x"], message: says(/inside a frame/) }],
  ["ends with what is not JSON", "watch", stream([x, end("grpc-status: 0")]), { code: 13, texts: ["x"] }],
  ["ends as gRPC-Web does", "watch", stream([frame(0x80, Buffer.from("grpc-status: 0"))]), { code: 13, message: says(/flags/) }],
  ["sends a message after its end", "watch", stream([end(), x]), { code: 13, texts: [] }],
  ["keeps the body open after its end", "watch", { ...stream([x, end()]), hold: true }, { code: 0, texts: ["x"] }],
  ["compresses frames", "watch", stream([frame(1, gzipSync(field(1, "x"))), frame(3, gzipSync("{}"))], gzip), { code: 0, texts: ["x"] }],
  ["compresses one unannounced", "watch", stream([frame(1, gzipSync(""))]), { code: 13, message: says(/connect-content-encoding/) }],
  ["streams in another codec", "watch", typed("application/connect+json", [end()]), { code: 13 }],
  ["refuses a stream as it would a unary call", "watch", failed(401, { code: "unauthenticated", message: "who" }), { code: 16, message: "who" }],
  ["answers an upload twice", "upload", stream([x, y, end()]), { code: 12 }],
  ["answers an upload with nothing", "upload", stream([end()]), { code: 12 }],
];

async function call(method, script, options, callOptions) {
  const { baseUrl } = await scripted(script);
  const client = probe({ baseUrl, protocol: connect(), ...options });
  return outcome(client[method](method === "upload" ? notes() : {}, callOptions));
}

describe.each(bothPaths)("%s", (_, options) => {
  test.each(rows)("a server that %s", async (_, method, script, expected) => {
    expect(await call(method, script, options)).toMatchObject(expected);
  });

  test("a unary call's trailers are its prefixed headers", async () => {
    const seen = {};
    const callbacks = {
      onHeader: (header) => (seen.header = header),
      onTrailer: (trailer) => (seen.trailer = trailer),
    };
    await call("get", unary([], { "x-a": "1", "trailer-x-b": "2" }), options, callbacks);
    expect([seen.header.get("x-a"), seen.header.has("trailer-x-b"), [...seen.trailer]]).toEqual([
      "1",
      false,
      [["x-b", "2"]],
    ]);
  });

  test("an error has its details and all its metadata, in either kind of call", async () => {
    const value = `${base64(field(1, "why"))}`.replace(/=+$/, "");
    const error = { code: "aborted", details: [{ type: "a" }, { type: NoteSchema.typeName, value, debug: "junk" }] };
    for (const [method, script] of [
      ["get", failed(409, error, { "x-a": "1", "trailer-x-b": "2" })],
      ["watch", stream([end({ error, metadata: { "X-B": ["2"] } })], { "x-a": "1" })],
    ]) {
      const { error: got } = await call(method, script, options);
      const texts = got.findDetails(NoteSchema).map((detail) => detail.text);
      expect([texts, got.metadata.get("x-a"), got.metadata.get("x-b")]).toEqual([["why"], "1", "2"]);
    }
  });

  test("readMaxBytes stops a unary answer before its end, and hides no error", async () => {
    const limited = { readMaxBytes: 10, ...options };
    expect((await call("get", { ...unary([field(1, "x".repeat(9))]), hold: true }, limited)).code).toBe(
      Code.ResourceExhausted,
    );
    expect((await call("get", failed(404, { code: "not_found" }), limited)).code).toBe(Code.NotFound);
  });

  test("resume reopens a stream that has no end frame", async () => {
    const { baseUrl } = await scripted(stream([x]), stream([y, end()]));
    const client = probe({ baseUrl, protocol: connect(), ...options });
    const messages = resume(() => client.watch({}), { initialBackoffMs: 1 });
    expect(await outcome(messages)).toEqual({ code: 0, texts: ["x", "y"] });
  });
});
