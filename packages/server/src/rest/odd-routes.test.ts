import { create } from "@bufbuild/protobuf";
import { anyPack } from "@bufbuild/protobuf/wkt";
import { createClient } from "@connectrpc/connect";
import { BadRequestSchema } from "google/rpc/error_details.proto";
import { anyTypes, Code, ConnectError, createChannel } from "protolane";
import { toTransport } from "protolane/connect";
import { rest } from "protolane/rest";
import { createHandler } from "protolane/server";
import { describe, expect, test, vi } from "vitest";
import {
  Crossing,
  createCrossingJsonClient,
  createOddClient,
  createOddJsonClient,
  Odd,
  ThingSchema,
} from "../../../../testing/interop/odd-routes.proto";

const echoes = Object.fromEntries(Odd.methods.map(({ localName }) => [localName, (request) => request]));

function channelTo(service, implementation, options = { protocol: rest() }) {
  const handler = createHandler({ rest: true, routes: (router) => router.service(service, implementation) });
  return createChannel({ baseUrl: "http://app.test", fetch: (...args) => handler(new Request(...args)), ...options });
}

describe.each([
  [
    "the JSON client",
    (service, channel) => (service === Odd ? createOddJsonClient : createCrossingJsonClient)(channel),
  ],
  ["toTransport", (service, channel) => createClient(service, toTransport(channel))],
])("on %s", (_, clientOf) => {
  test.each([
    ["count", { value: 9007199254740993n }],
    ["count", {}],
    ["word", { value: "5s" }],
    ["blob", { value: Uint8Array.of(251, 255) }],
    ["time", { seconds: 1_800_000_000n, nanos: 5 }],
    ["time", {}],
    ["wait", { nanos: 7 }],
    ["mask", { paths: ["a_b", "c"] }],
    ["find", { nothing: 0, dotted: "x", choice: { case: "inner", value: { dotted: "y" } } }],
    ["setNote", {}],
    ["setNote", { note: "" }],
    ["setInner", {}],
    ["setInner", { choice: { case: "text", value: "x" } }],
    ["setValue", {}],
    ["setValue", { value: { kind: { case: "nullValue", value: 0 } } }],
  ])("%s of %o arrives as it was", async (method, request) => {
    const response = await clientOf(Odd, channelTo(Odd, echoes))[method](request);
    expect(response).toEqual(create(Odd.method[method].input, request));
  });

  test("a HEAD makes its call", async () => {
    const probe = vi.fn(() => ({}));
    await clientOf(Odd, channelTo(Odd, { probe })).probe({ note: "n" });
    expect(probe).toHaveBeenCalledWith(expect.objectContaining({ note: "n" }), expect.anything());
  });

  test("a Struct that would have to be a query is refused", async () => {
    await expect(clientOf(Odd, channelTo(Odd, echoes)).loose({})).rejects.toThrow('body: "*"');
  });

  test("a JSON name that is another field's name keeps its field", async () => {
    const { a, b } = await clientOf(Crossing, channelTo(Crossing, { get: (each) => each })).get({ a: "A", b: "B" });
    expect([a, b]).toEqual(["A", "B"]);
  });
});

test("a type that one error has had as a detail is still unknown in an Any", async () => {
  const detail = { desc: BadRequestSchema, value: {} };
  const client = createOddJsonClient(
    channelTo(
      Odd,
      {
        find: () => ({ any: anyPack(BadRequestSchema, create(BadRequestSchema)) }),
        word: () => Promise.reject(new ConnectError("no", Code.Aborted, {}, [detail])),
      },
      { protocol: rest(), types: anyTypes(BadRequestSchema) },
    ),
  );
  const error = await client.word({ value: "x" }).catch((reason) => reason);
  expect(error.findDetails(BadRequestSchema)).toHaveLength(1);
  await expect(client.find({})).rejects.toThrow("not in the type registry");
});

test("types that lack an Any's say so once, and name the fix", async () => {
  const client = createOddJsonClient(channelTo(Odd, echoes, { types: anyTypes(BadRequestSchema) }));
  const { message } = await client.find({ any: anyPack(ThingSchema, create(ThingSchema)) }).catch((reason) => reason);
  expect(message.match(/pass its schema to anyTypes/g)).toHaveLength(1);
});

test("a relay passes on those details of a REST upstream whose types it knows", async () => {
  const details = [
    { desc: BadRequestSchema, value: { fieldViolations: [{ field: "f" }] } },
    { desc: ThingSchema, value: { note: "n" } },
  ];
  const fail = () => Promise.reject(new ConnectError("no", Code.Aborted, {}, details));
  const upstream = createOddJsonClient(channelTo(Odd, { find: fail }));
  const relay = createOddClient(channelTo(Odd, { find: (request) => upstream.find(request) }, {}));
  const error = await relay.find({}).catch((reason) => reason);
  expect([error.details.length, error.findDetails(ThingSchema)]).toMatchObject([1, [{ note: "n" }]]);
});

test("prefixed metadata beats a header that fetch adds by itself", async () => {
  const find = (_, { requestHeader }) => ({ note: requestHeader.get("accept-language") });
  const handler = createHandler({ rest: true, routes: (router) => router.service(Odd, { find }) });
  const headers = { "accept-language": "*", "grpc-metadata-accept-language": "de" };
  const response = await handler(new Request("http://app.test/é x/find", { headers }));
  expect(await response.json()).toMatchObject({ note: "de" });
});
