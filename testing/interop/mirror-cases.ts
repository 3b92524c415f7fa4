import { create, toJson } from "@bufbuild/protobuf";
import { anyPack } from "@bufbuild/protobuf/wkt";
import { createClient } from "@connectrpc/connect";
import { RetryInfoSchema } from "google/rpc/error_details.proto";
import { anyTypes, Code, createChannel } from "protolane";
import { toTransport } from "protolane/connect";
import { rest } from "protolane/rest";
import { Color, createMirrorJsonClient, ItemSchema, Mirror, PartSchema } from "./mirror.proto";

// Calls of every form of HTTP rule, for any runtime. Each returns what it saw, as JSON.

const awkward = "a b&c=d?e#f+g%h;i'j(k)*l!é😈";
const bytes = Uint8Array.of(251, 255, 254, 0);
const part = { partId: "p 1", size: 2, innerPart: { seal: bytes, notes: { "a.b": awkward } } };

/** All that a query can carry. */
const rich = {
  count: -3,
  big: 2n ** 62n + 1n,
  flag: true,
  ratio: 1e21,
  token: bytes,
  color: Color.BLUE,
  tags: [awkward, "", "b,c"],
  colors: [Color.RED, Color.UNSPECIFIED],
  labels: { "k 1": awkward, empty: "" },
  totals: { [-1]: 5n },
  part,
  choice: { case: "number", value: 0 },
  maybe: 0,
  at: { seconds: 1_700_000_000n, nanos: 5e8 },
  wait: { seconds: -1n, nanos: -5e8 },
  updateMask: { paths: ["display_name", "part.part_id"] },
  limit: 0,
  extra: { a: [1, null, { b: "c" }] },
  displayName: "shown",
};

const registry = {
  getMessage: (name) => (name === PartSchema.typeName ? PartSchema : undefined),
  getExtensionFor() {},
};
const jsonOf = (item) => toJson(ItemSchema, create(ItemSchema, item), { registry });
const mirrored = (method, item, changes = {}) => ({
  run: async (client) => jsonOf(await client[method](item)),
  expected: jsonOf({ ...item, ...changes }),
});

async function outcomeOf(call, show = jsonOf) {
  const seen = [];
  try {
    for await (const message of call instanceof Promise ? [call] : call) seen.push(show(message));
  } catch (error) {
    const parts = error.findDetails(PartSchema).map(({ partId }) => partId);
    const delays = error.findDetails(RetryInfoSchema).map(({ retryDelay }) => retryDelay.nanos);
    seen.push([error.code, error.rawMessage, parts, delays]);
  }
  return seen;
}

const failing = { name: "no 😈", part, choice: { case: "number", value: Code.Aborted } };
const aborted = [Code.Aborted, failing.name, [part.partId], [5e8]];
const asText = ({ contentType, data }) => [contentType, new TextDecoder().decode(data)];

const cases = {
  query: mirrored("get", { ...rich, name: `shelves/1/books/${awkward}` }),
  additional_binding: mirrored("get", { name: "authors/7" }),
  one_segment: mirrored("getOne", { name: awkward }),
  escaped_slash: mirrored("getOne", { name: "a/../b" }),
  literal: mirrored("getSpecial", {}, { name: "the literal" }),
  zeros_in_path: mirrored("getByNumber", {}),
  values_in_path: mirrored("getByNumber", { count: -7, color: Color.RED, flag: true }),
  many_segments: mirrored("getFile", { name: "a/b c/d.txt" }),
  json_name_and_nesting: mirrored("getByLabel", { displayName: "x", part }),
  field_body: mirrored("create", { ...rich, name: "shelves/1" }),
  patch_with_mask: mirrored("update", { part: { partId: "p" }, updateMask: { paths: ["size"] } }),
  patch_without_mask: mirrored(
    "update",
    { part: { partId: "p", innerPart: { size: 1 } } },
    { updateMask: { paths: ["inner_part.size", "part_id"] } },
  ),
  whole_body: mirrored("archive", {
    ...rich,
    name: "shelves/1",
    parts: [part],
    any: anyPack(PartSchema, create(PartSchema, part)),
  }),
  list_body: mirrored("setTags", { tags: ["a", "b"], count: 1 }, { count: 0 }),
  empty_list_body: mirrored("setTags", {}),
  delete: mirrored("delete", { name: "shelves/1", flag: true }),
  custom_verb: mirrored("report", { name: "r" }),
  error: { run: (client) => outcomeOf(client.fail({ ...failing, count: Code.Aborted })), expected: [aborted] },
  stream: { run: (client) => outcomeOf(client.watch({ count: 2 })), expected: [{ count: 2 }, { count: 2 }] },
  empty_stream: { run: (client) => outcomeOf(client.watch({})), expected: [] },
  early_stream_error: { run: (client) => outcomeOf(client.watch(failing)), expected: [aborted] },
  late_stream_error: {
    run: (client) => outcomeOf(client.watchParts({ ...failing, count: 1 })),
    expected: [jsonOf({ part }), aborted],
  },
  raw_response: {
    run: (client) => outcomeOf(client.download({ name: "text/csv", token: Uint8Array.of(104, 105) }), asText),
    expected: [["text/csv", "hi"]],
  },
  raw_stream: {
    async run(client) {
      const chunks = await outcomeOf(
        client.downloadMany({ name: "text/csv", token: Uint8Array.of(104), count: 3 }),
        asText,
      );
      // grpc-gateway puts a line break after each message.
      return chunks.map(([, text]) => text.replaceAll("\n", "")).join("");
    },
    expected: "hhh",
  },
  raw_request: {
    run: async (client) => jsonOf(await client.upload({ contentType: "image/png", data: bytes })),
    expected: jsonOf({ name: "image/png", token: bytes }),
  },
  metadata: {
    async run(client) {
      let echoed: string;
      await client.get(
        { name: "authors/1" },
        { headers: { "x-echo-initial": "v" }, onHeader: (header) => (echoed = header.get("x-echo-initial")) },
      );
      return echoed;
    },
    expected: "v",
  },
};

/** Runs the cases over `rest()`, on the JSON client or else through `toTransport`. The two results should be equal. */
export async function runMirror({ throughTransport, ...options }, omit = []) {
  const channel = createChannel({ protocol: rest(), types: anyTypes(PartSchema), ...options });
  const client = throughTransport ? createClient(Mirror, toTransport(channel)) : createMirrorJsonClient(channel);
  const [seen, expected] = [{}, {}];
  for (const [name, each] of Object.entries(cases)) {
    if (omit.includes(name)) continue;
    expected[name] = each.expected;
    seen[name] = await each.run(client).catch(String);
  }
  return { seen, expected };
}
