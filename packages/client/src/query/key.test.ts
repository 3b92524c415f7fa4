import { create } from "@bufbuild/protobuf";
import { createClient } from "@connectrpc/connect";
import { dehydrate, hashKey, hydrate, partialMatchKey, skipToken } from "@tanstack/query-core";
import { createChannel } from "protolane";
import { toTransport } from "protolane/connect";
import { infiniteOptions, keyOf, liveOptions, mutationOptions, queryOptions, streamOptions } from "protolane/query";
import { describe, expect, test } from "vitest";
import { BookSchema, createDeskClient, createShelfClient, createShelfJsonClient, Shelf } from "../../test/shelf.proto";
import { queryClient, shelfOf } from "../../test/shelf.ts";

const channel = createChannel({ baseUrl: "/" });
const shelf = createShelfClient(channel);
const otherNaN = new Float64Array(new BigUint64Array([0xfff8_0000_0000_0001n]).buffer)[0];

describe.each([
  ["binary", createShelfClient],
  ["JSON", createShelfJsonClient],
])("with a %s client", (encoding, createShelf) => {
  const { getBook } = createShelf(channel);
  const full = { title: "a", id: 2n ** 60n, cover: Uint8Array.of(1), labels: { a: "1", b: "2" }, sequel: { id: 1n } };

  test.each([
    ["the order of properties", { title: "a", id: 1n }, { id: 1n, title: "a" }],
    ["defaults", {}, { title: "", id: 0n, cover: new Uint8Array(), labels: {}, authors: [], edition: undefined }],
    ["an empty oneof", {}, { place: { case: undefined } }],
    ["the order of a map", { sequel: { labels: { a: "1", b: "2" } } }, { sequel: { labels: { b: "2", a: "1" } } }],
    ["the order of a Struct", { notes: { a: [{ x: 1, y: 2 }], b: 1 } }, { notes: { b: 1, a: [{ y: 2, x: 1 }] } }],
    ["being a message", full, create(BookSchema, full)],
    ["being a Buffer", { cover: Uint8Array.of(1, 2) }, { cover: Buffer.from([0, 1, 2]).subarray(1) }],
    ["the bits of NaN", { weight: Number.NaN }, { weight: otherNaN }],
    ["a property that is no field", { title: "a" }, { title: "a", global: globalThis }],
    ["being frozen", full, Object.freeze({ ...full, labels: Object.freeze({ b: "2", a: "1" }) })],
  ])("requests that differ only in %s have one key", (_, one, other) => {
    expect(keyOf(getBook, other)).toEqual(keyOf(getBook, one));
    expect(keyOf(getBook, one).join()).not.toContain("cannot encode");
  });

  test("the key of a request is plain JSON, and matches no other request", () => {
    const requests = [
      {},
      { title: "1" },
      { title: "1", id: 1n },
      { id: 1n },
      { id: 2n ** 60n },
      { id: 2n ** 60n + 1n },
      { cover: Uint8Array.of(0) },
      { cover: Uint8Array.of(0, 0) },
      { weight: Number.NaN },
      { weight: Infinity },
      { weight: -Infinity },
      // JSON sends -0 as it sends 0.
      ...(encoding === "binary" ? [{ weight: -0 }] : []),
      { edition: 0 },
      { sequel: {} },
      { place: { case: "room", value: "" } },
      { place: { case: "box", value: 0n } },
      { authors: ["a"] },
      { authors: ["a", "b"] },
      { authors: ["b", "a"] },
      { labels: { a: "" } },
      { labels: JSON.parse('{ "__proto__": "" }') },
    ];
    const keys = requests.map((request) => keyOf(getBook, request));
    expect(JSON.parse(JSON.stringify(keys))).toEqual(keys);
    for (const key of keys) expect(keys.filter((other) => partialMatchKey(other, key))).toEqual([key]);
  });

  test.each([
    ["an object", (fields) => fields],
    ["a message", (fields) => create(BookSchema, fields)],
  ])("%s that is edited after the call is sent as it was", async (_, make) => {
    const echo = shelfOf({ getBook: (book) => book }, {}, createShelf);
    const request = make({ title: "a", cover: Uint8Array.of(1), authors: ["x"], labels: {}, sequel: { title: "b" } });
    const expected = structuredClone(create(BookSchema, request));
    const options = queryOptions(echo.getBook, request);
    request.title = request.sequel.title = request.labels.added = "edited";
    request.cover[0] = 9;
    request.authors.push("y");
    expect(await queryClient().fetchQuery(options)).toEqual(expected);
  });
});

test("each kind of query has an entry of its own, and keyOf finds those of a service, a method or a request", () => {
  const desk = createDeskClient(channel);
  const all = {
    list: queryOptions(shelf.listBooks, { pageSize: 1 }),
    pages: infiniteOptions(shelf.listBooks, { pageSize: 1 }),
    otherPages: infiniteOptions(shelf.listBooks, {}),
    stream: streamOptions(shelf.watch, { id: 1n }),
    shortStream: streamOptions(shelf.watch, { id: 1n }, { maxMessages: 1 }),
    live: liveOptions(shelf.watch, { id: 1n }),
    book: queryOptions(shelf.getBook, {}),
    skipped: queryOptions(shelf.getBook, skipToken),
    desk: queryOptions(desk.getBook, {}),
  };
  const matches = (key) => Object.keys(all).filter((name) => partialMatchKey(all[name].queryKey, key));
  expect(new Set(Object.values(all).map(({ queryKey }) => hashKey(queryKey))).size).toBe(9);
  expect(matches(keyOf(desk))).toEqual(["desk"]);
  expect(matches(keyOf(shelf))).toHaveLength(8);
  expect(matches(keyOf(createShelfJsonClient(channel)))).toHaveLength(8);
  expect(matches(keyOf(shelf.listBooks))).toEqual(["list", "pages", "otherPages"]);
  expect(matches(keyOf(shelf.listBooks, { pageSize: 1 }))).toEqual(["list", "pages"]);
  expect(matches(keyOf(shelf.watch, { id: 1n }))).toEqual(["stream", "shortStream", "live"]);
  expect(keyOf(shelf.getBook, {})).toEqual(all.book.queryKey);
  expect(mutationOptions(shelf.getBook).mutationKey).toEqual(keyOf(shelf.getBook));
});

const keyAt = (options) => keyOf(createShelfClient(createChannel(options)));

test("two servers do not share a key, and the query of a URL does not show in it", () => {
  const urls = ["/", "/rpc", "https://a.example", "https://b.example", "/?key=secret1", "/?key=secret2"];
  const keys = urls.map((baseUrl) => hashKey(keyAt({ baseUrl })));
  expect(new Set(keys).size).toBe(urls.length);
  expect(keys.join()).not.toContain("secret");
  expect(keyAt({ baseUrl: new URL("https://a.example") })).toEqual(keyAt({ baseUrl: "https://a.example" }));
  expect(keyAt({ baseUrl: "/", name: "a" })).not.toEqual(keyAt({ baseUrl: "/", name: "b" }));
});

test("a browser finds what a server has fetched from another URL under the same name", async () => {
  const book = { id: 2n ** 60n, cover: Uint8Array.of(1) };
  const backend = shelfOf({ getBook: (request) => request }, { baseUrl: "http://localhost:50051", name: "shelf" });
  const server = queryClient({ isServer: true });
  await server.prefetchQuery(queryOptions(backend.getBook, book));

  const browser = queryClient();
  hydrate(browser, structuredClone(dehydrate(server)));
  const { getBook } = createShelfClient(createChannel({ baseUrl: "/rpc", name: "shelf" }));
  expect(browser.getQueryData(queryOptions(getBook, book).queryKey)).toMatchObject(book);
});

const foreign = createClient(Shelf, toTransport(channel));

test.each([
  [() => queryOptions(shelf.watch, {}), "queryOptions cannot take Watch, which is a server stream; use streamOptions"],
  [() => infiniteOptions(shelf.donate, {}), "Donate, which takes a stream of requests; use mutationOptions"],
  [() => streamOptions(shelf.getBook, {}), "GetBook, which is unary; use queryOptions"],
  [() => liveOptions(shelf.swap, {}), "Swap, which is bidirectional"],
  [() => mutationOptions(shelf.watch), "mutationOptions cannot take Watch"],
  [() => queryOptions((request) => shelf.getBook(request), {}), "needs a method of a client from create<Service>"],
  [() => queryOptions(foreign.getBook, {}), "Connect's createClient"],
  [() => queryOptions(shelf.misspelt, {}), "needs a method"],
  [() => keyOf(foreign), "Connect's createClient"],
  [() => keyOf(undefined), "keyOf needs one client"],
  [() => keyOf({ ...shelf, ...createDeskClient(channel) }), "keyOf needs one client"],
  [() => keyOf(shelf, {}), "keyOf with a request needs a method"],
  [() => streamOptions(shelf.watch, {}, { maxMessages: 0 }), "maxMessages must be 1 or more"],
])("wrong use is refused at once: %s", (use, message) => {
  expect(use).toThrow(message);
});
