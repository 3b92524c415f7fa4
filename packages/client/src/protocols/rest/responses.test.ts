import { createRegistry } from "@bufbuild/protobuf";
import { BadRequestSchema } from "google/rpc/error_details.proto";
import { Code, createChannel, resume } from "protolane";
import { rest } from "protolane/rest";
import { describe, expect, test } from "vitest";
import { createMirrorJsonClient, PartSchema } from "../../../../../testing/interop/mirror.proto";
import { bothPaths } from "../../../test/calls.ts";
import { scripted } from "../../../test/loopback.ts";

const says = (pattern) => expect.stringMatching(pattern);
const text = (json) => (typeof json === "string" ? json : JSON.stringify(json));
const json = (http, ...parts) => ({ http, headers: { "content-type": "application/json" }, body: parts.map(text) });
const bare = (http, headers = {}) => ({ http, headers: { "content-type": undefined, ...headers } });
const page = (http) => ({ http, headers: { "content-type": "text/html" }, body: ["<h1>Oops</h1>"] });
const status = { code: 10, message: "halt", details: [] };
const google = { error: { code: 404, message: "gone", status: "NOT_FOUND" } };
const tricky = '"}]\\{😈';

async function outcome(call) {
  const names = [];
  try {
    for await (const { name } of call instanceof Promise ? [call] : call) names.push(name);
    return { names, code: 0 };
  } catch (error) {
    return { names, code: error.code, message: error.rawMessage, error };
  }
}

// Each row: what the server does, the method, the response, and what the caller must see.
// biome-ignore format: a table reads best with one row per line
const rows = [
  ["writes zeros, nulls and new fields", "getSpecial", json(200, { name: "x", part: null, count: 0, color: "COLOR_NEW", more: {} }), { code: 0, names: ["x"] }],
  ["answers 201", "getSpecial", json(201, { name: "x" }), { code: 0, names: ["x"] }],
  ["answers 204", "getSpecial", bare(204), { code: 0, names: [""] }],
  ["answers 200 with nothing", "getSpecial", json(200), { code: 13, message: says(/cannot decode/) }],
  ["has a value of the wrong type", "getSpecial", json(200, { count: "many" }), { code: 13, message: says(/Item\.count/) }],
  ["has a 64-bit integer as a number", "getSpecial", json(200, '{"big":9007199254740991}'), { code: 0 }],
  ["has one that would be rounded", "getSpecial", json(200, '{"big":9007199254740993}'), { code: 13, message: says(/Item\.big.*as a string/) }],
  ["sends a status", "getSpecial", json(409, status), { code: 10, message: "halt" }],
  ["sends Google's form of one", "getSpecial", json(404, google), { code: 5, message: "gone" }],
  ["sends grpc-gateway 1's form", "getSpecial", json(409, { error: "halt", ...status }), { code: 10, message: "halt" }],
  ["has it in headers, as Envoy may", "getSpecial", bare(404, { "grpc-status": "5", "grpc-message": "gone" }), { code: 5, message: "gone" }],
  ["has it in the headers of a 200", "watch", bare(200, { "grpc-status": "5" }), { code: 5 }],
  ["sends other JSON", "getSpecial", json(503, { code: 503, message: "busy" }), { code: 14, message: says(/HTTP 503/) }],
  ["is an app's fallback page", "getSpecial", page(200), { code: 2, message: says(/fallback page/) }],
  ["is a proxy's 502", "watch", page(502), { code: 14 }],
  ["streams lines", "watch", json(200, '{"result":{"name":"a"}}\n{"res', 'ult":{"name":"b"}}\n'), { code: 0, names: ["a", "b"] }],
  ["streams nothing", "watch", bare(200), { code: 0, names: [] }],
  ["fails in a line", "watch", json(200, { result: { name: "a" } }, { error: status }), { code: 10, names: ["a"] }],
  ["fails before its first line", "watch", json(409, { error: status }), { code: 10, message: "halt" }],
  ["stops inside a line", "watch", json(200, { result: {} }, '{"result":'), { code: 13, names: [""] }],
  ["sends a line of something else", "watch", json(200, { result: {} }, { name: "a" }), { code: 13, names: [""] }],
  ["streams an array", "watch", json(200, "[", { name: tricky }, ",\n", { name: "b" }, "]\n"), { code: 0, names: [tricky, "b"] }],
  ["streams an empty array", "watch", json(200, "[ ]"), { code: 0, names: [] }],
  ["streams bare lines", "watch", json(200, { name: "a" }, "\n", {}), { code: 0, names: ["a", ""] }],
  ["ends an array with Google's error", "watch", json(200, [{ name: "a" }, google]), { code: 5, names: ["a"] }],
  ["leaves its array open", "watch", json(200, "[", { name: "a" }), { code: 13, names: ["a"] }],
  ["goes on after its array", "watch", json(200, "[]<hr>"), { code: 13 }],
];

const clientOf = ({ baseUrl }, options) =>
  createMirrorJsonClient(createChannel({ baseUrl, protocol: rest(), ...options }));

describe.each(bothPaths)("%s", (_, options) => {
  test.each(rows)("a server that %s", async (_, method, script, expected) => {
    expect(await outcome(clientOf(await scripted(script), options)[method]({}))).toMatchObject(expected);
  });

  test.each(['[{"name":"a"}', '{"result":{"name":"a"}}'])("the message in %s comes at its last byte", async (start) => {
    const stream = clientOf(await scripted({ ...json(200, start), hold: true }), options).watch({});
    expect((await stream.next()).value.name).toBe("a");
    await stream.return();
  });

  test.each(["getSpecial", "watch"])("readMaxBytes holds for %s, before the message has ended", async (method) => {
    const server = await scripted({ ...json(200, `{"name":"${"x".repeat(100)}`), hold: true });
    expect((await outcome(clientOf(server, { readMaxBytes: 100, ...options })[method]({}))).code).toBe(
      Code.ResourceExhausted,
    );
  });
});

test("an error's details are found with no types given, by a schema or a registry", async () => {
  const details = [
    { "@type": "type.googleapis.com/google.rpc.BadRequest", fieldViolations: [{ field: "name", more: 1 }] },
    { "@type": "type.googleapis.com/mirror.Part", "@bytes": "CgFw" },
    { "@type": "type.googleapis.com/mirror.Part", size: "many" },
    7,
  ];
  const { error } = await outcome(clientOf(await scripted(json(400, { code: 3, details }))).getSpecial({}));
  expect(error.findDetails(BadRequestSchema)).toMatchObject([
    { fieldViolations: [{ field: "name", description: "" }] },
  ]);
  expect(error.findDetails(createRegistry(PartSchema))).toMatchObject([{ partId: "p" }]);
});

test("resume reopens a stream that stops inside its JSON", async () => {
  const client = clientOf(await scripted(json(200, "[", { name: "a" }), json(200, [{ name: "b" }])));
  const messages = resume(() => client.watch({}), { initialBackoffMs: 1 });
  expect(await outcome(messages)).toEqual({ code: 0, names: ["a", "b"] });
});
