import { createClient } from "@connectrpc/connect";
import { bearer, Code, createChannel } from "protolane";
import { toTransport } from "protolane/connect";
import { rest } from "protolane/rest";
import { describe, expect, test } from "vitest";
import { from, sizesOf } from "../../../../../testing/interop/cases.ts";
import { createInteropJsonClient } from "../../../../../testing/interop/interop.proto";
import { createMirrorClient, createMirrorJsonClient, Mirror } from "../../../../../testing/interop/mirror.proto";

function recording(clientOf, options) {
  const requests = [];
  function fetch(url, { method, headers, body }) {
    requests.push({
      line: `${method} ${url} ${body ? Buffer.from(body) : ""}`.trim(),
      headers: Object.fromEntries(headers),
    });
    return new Response(null, { status: 204 });
  }
  return { requests, client: clientOf(createChannel({ baseUrl: "/api", protocol: rest(), fetch, ...options })) };
}

const token = Uint8Array.of(251, 255);

describe.each([
  ["the JSON client", createMirrorJsonClient],
  ["toTransport", (channel) => createClient(Mirror, toTransport(channel))],
])("on %s", (_, clientOf) => {
  // biome-ignore format: a table reads best with one row per line
  test.each([
    ["get", { name: "shelves/a b/books/?#%:*" }, "GET /api/v1/shelves/a%20b/books/%3F%23%25%3A%2A"],
    ["get", { name: "authors/1", tags: ["a&b=c", ""], maybe: 0, ratio: -0 }, /^GET \/api\/v1\/authors\/1\?(ratio=-0&)?tags=a%26b%3Dc&tags=&maybe=0$/],
    ["getOne", { name: "a/../b" }, "GET /api/v1/one/a%2F..%2Fb"],
    ["getOne", { name: "%2E%2E" }, "GET /api/v1/one/%252E%252E"],
    ["getOne", { name: "x", token, labels: { "a]": "b" } }, "GET /api/v1/one/x?token=-_8%3D&labels%5Ba%5D%5D=b"],
    ["getOne", { name: "x", updateMask: { paths: ["display_name", "a.b_c"] } }, "GET /api/v1/one/x?updateMask=display_name%2Ca.b_c"],
    ["getByNumber", {}, "GET /api/v1/numbers/0/COLOR_UNSPECIFIED/false"],
    ["getByLabel", { displayName: "d", part: { partId: "p", size: 1 } }, "GET /api/v1/labels/d/p?part.size=1"],
    ["create", { name: "shelves/1", count: 2 }, "POST /api/v1/shelves/1/books?count=2"],
    ["update", { part: { partId: "p", seal: token } }, 'PATCH /api/v1/parts/p {"partId":"p","seal":"+/8="}'],
    ["archive", { name: "shelves/1", labels: { a: "b" } }, 'POST /api/v1/shelves/1:archive {"labels":{"a":"b"}}'],
    ["setTags", {}, "PUT /api/v1/tags []"],
    ["upload", { contentType: "text/csv", data: Uint8Array.of(104, 105) }, "POST /api/v1/raw hi"],
  ])("%s of %o", async (method, request, line) => {
    const { client, requests } = recording(clientOf);
    await client[method](request);
    expect(requests[0].line).toEqual(line instanceof RegExp ? expect.stringMatching(line) : line);
  });

  test.each([
    ...["", ".", ".."].map((name) => ["getOne", { name }, Code.InvalidArgument, "does not fit /v1/one/{name}"]),
    ...["", "a//b", "a/../b", "/a", "a/"].map((name) => ["getFile", { name }, Code.InvalidArgument, "does not fit"]),
    ["get", { name: "shelves/1" }, Code.InvalidArgument, "or /v1/{name=authors/*}"],
    ["getByLabel", { displayName: "d" }, Code.InvalidArgument, "{part.part_id}"],
    ["getOne", { name: "x", parts: [{}] }, Code.Internal, "give its HTTP rule a body"],
    ["report", { any: { typeUrl: "a/b.C", value: token } }, Code.Internal, "anyTypes"],
    ["plain", {}, Code.Unimplemented, "has no google.api.http option"],
  ])("%s of %o is refused before it is sent", async (method, request, code, text) => {
    const { client, requests } = recording(clientOf);
    await expect(client[method](request)).rejects.toMatchObject({ code, rawMessage: expect.stringContaining(text) });
    expect(requests).toEqual([]);
  });
});

test.each([
  [undefined, ["grpc-metadata-x-tenant", "x-tenant"]],
  ["plain", ["x-tenant"]],
  ["prefixed", ["grpc-metadata-x-tenant"]],
])("with metadata %s, a name is sent as %j", async (metadata, names) => {
  const options = { baseUrl: "/?key=k", protocol: rest({ metadata }), interceptors: [bearer(() => "t")] };
  const { client, requests } = recording(createMirrorJsonClient, options);
  await client.getOne({ name: "x", count: 1 }, { headers: { "x-tenant": "a" }, timeoutMs: 5000 });
  expect(Object.keys(requests[0].headers).sort()).toEqual(["authorization", "grpc-timeout", ...names].sort());
  expect(requests[0].line).toBe("GET /v1/one/x?key=k&count=1");
});

test("a client stream is a line for each message, and a pair that cannot work names the fix", async () => {
  const { client, requests } = recording(createInteropJsonClient);
  await client.upload(from([{ body: token }, {}]));
  expect(requests[0].line).toBe('POST /api/v1/upload {"body":"+/8="}\n{}');
  await expect(sizesOf(client.converse(from([])))).rejects.toThrow("duplex: webSocket()");
  await expect(recording(createMirrorClient).client.get({})).rejects.toThrow("use createMirrorJsonClient");
});
