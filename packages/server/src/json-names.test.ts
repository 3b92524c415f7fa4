import { create, createRegistry } from "@bufbuild/protobuf";
import { anyPack } from "@bufbuild/protobuf/wkt";
import { anyTypes, createChannel } from "protolane";
import { connect } from "protolane/connect";
import { rest } from "protolane/rest";
import { createHandler } from "protolane/server";
import { expect, test } from "vitest";
import {
  CrossedSchema,
  Crossing,
  createCrossingJsonClient,
  HolderSchema,
} from "../../../testing/interop/odd-routes.proto";

const leaf = { a: "A", b: "B", left: 9007199254740993n, right: "7" };
const any = anyPack(CrossedSchema, create(CrossedSchema, leaf));
const holder = create(HolderSchema, {
  held: { case: "crossed", value: { ...leaf, any, holders: [{ byName: { inner: leaf } }] } },
});
const jsonOptions = { registry: createRegistry(CrossedSchema) };

function serve(options) {
  const seen = [];
  const echo = (request) => seen.push(request) && request;
  const routes = (router) => router.service(Crossing, { put: echo, patch: echo });
  const handler = createHandler({ rest: true, jsonOptions, routes, ...options });
  return { seen, fetch: (url, init) => handler(new Request(new URL(url, "http://app.test"), init)) };
}

test.each([
  ["gRPC-Web", undefined],
  ["Connect", connect()],
  ["REST", rest()],
])("over %s, a JSON name that is another field's name keeps its field, both ways", async (_, protocol) => {
  const { seen, fetch } = serve();
  const channel = createChannel({ baseUrl: "http://app.test", fetch, protocol, types: anyTypes(CrossedSchema) });
  const response = await createCrossingJsonClient(channel).put(holder);
  expect([...seen, response]).toEqual([holder, holder]);
});

test("a PATCH reads and masks the fields that its keys mean, and keeps a long number's digits", async () => {
  const { seen, fetch } = serve();
  await fetch("/crossed", { method: "PATCH", body: '{"b": "A", "right": 9007199254740993}' });
  const value = { a: "A", b: "", left: 9007199254740993n, right: "" };
  expect(seen).toMatchObject([{ held: { value }, mask: { paths: ["a", "left"] } }]);
});

test("a method that is registered alone does the same, and stays the one that was given", async () => {
  const { put } = Crossing.method;
  const seen = [];
  const note = (request, { method }) => seen.push(request, method === put, method.input === HolderSchema) && {};
  const { fetch } = serve({ jsonOptions: {}, routes: (router) => router.rpc(put, note, { jsonOptions }) });
  await createCrossingJsonClient(
    createChannel({ baseUrl: "http://app.test", fetch, types: anyTypes(CrossedSchema) }),
  ).put(holder);
  expect(seen).toEqual([holder, true, true]);
});

test("useProtoFieldName still writes the names of the .proto file", async () => {
  const routes = (router) => router.service(Crossing, { get: () => ({ a: "A", any }) });
  const { fetch } = serve({ jsonOptions: { ...jsonOptions, useProtoFieldName: true }, routes });
  const headers = { "content-type": "application/json" };
  const response = await fetch("/odd.Crossing/Get", { method: "POST", headers, body: "{}" });
  expect(await response.json()).toMatchObject({ a: "A", any: { ...leaf, left: `${leaf.left}` } });
});

test("useProtoFieldName does not change how the contents of an Any are read", async () => {
  const { seen, fetch } = serve({ jsonOptions: { ...jsonOptions, useProtoFieldName: true } });
  const body = JSON.stringify({
    crossed: { any: { "@type": any.typeUrl, b: "A", c: "B", right: `${leaf.left}`, left: "7" } },
  });
  await fetch("/odd.Crossing/Put", { method: "POST", headers: { "content-type": "application/json" }, body });
  expect(seen).toMatchObject([{ held: { value: { any } } }]);
});
