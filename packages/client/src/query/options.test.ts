import { once } from "node:events";
import { InfiniteQueryObserver, MutationObserver, skipToken } from "@tanstack/query-core";
import { Code } from "protolane";
import { infiniteOptions, liveOptions, mutationOptions, queryOptions } from "protolane/query";
import { describe, expect, test, vi } from "vitest";
import { createShelfClient, createShelfJsonClient } from "../../test/shelf.proto";
import { mount, queryClient, shelfOf, titles } from "../../test/shelf.ts";
import { share } from "./share.ts";

const whoAsks = { getBook: (_, { requestHeader }) => ({ title: requestHeader.get("x-user") }) };

test("the call's options go to the call, and the others to TanStack", async () => {
  const shelf = shelfOf(whoAsks);
  const [headers, onSuccess] = [{ "x-user": "ada" }, vi.fn()];
  const options = queryOptions(shelf.getBook, {}, { headers, select: ({ title }) => title });
  expect((await mount(queryClient(), options).observer.refetch()).data).toBe("ada");
  expect(options).not.toHaveProperty("headers");

  await new MutationObserver(queryClient(), mutationOptions(shelf.getBook, { headers, onSuccess })).mutate({});
  expect(onSuccess.mock.calls[0][0].title).toBe("ada");
});

test("a call ends at its timeout, or when the last observer leaves", async () => {
  const signals = [];
  const shelf = shelfOf({ getBook: (_, { signal }) => signals.push(signal) && once(signal, "abort") });
  const { leave } = mount(queryClient(), queryOptions(shelf.getBook, {}));
  await vi.waitUntil(() => signals.length);
  leave();
  await vi.waitUntil(() => signals[0].aborted);

  const slow = queryClient().fetchQuery(queryOptions(shelf.getBook, {}, { timeoutMs: 5 }));
  await expect(slow).rejects.toMatchObject({ code: Code.DeadlineExceeded });
});

test("skipToken disables each kind of query", () => {
  const [client, shelf] = [queryClient(), shelfOf({})];
  const queries = [
    mount(client, queryOptions(shelf.getBook, skipToken)),
    mount(client, infiniteOptions(shelf.listBooks, skipToken), InfiniteQueryObserver),
    mount(client, liveOptions(shelf.watch, skipToken)),
  ];
  for (const { now } of queries) expect(now()).toMatchObject({ isEnabled: false, fetchStatus: "idle" });
});

test("a request that cannot be encoded is the query's error, and names the field", async () => {
  const options = queryOptions(shelfOf({}).getBook, { sequel: { edition: 1.5 } });
  await expect(queryClient().fetchQuery(options)).rejects.toThrow("Book.sequel.edition: expected a 32-bit integer");
});

describe("structural sharing", () => {
  test("a refetch keeps what has not changed, with its bytes, bigints and NaN", async () => {
    let title = "a";
    const sequel = { id: 2n ** 60n, cover: Uint8Array.of(1), weight: Number.NaN };
    const { observer } = mount(
      queryClient(),
      queryOptions(shelfOf({ getBook: () => ({ title, sequel }) }).getBook, {}),
    );
    const { data: first } = await observer.refetch();
    expect((await observer.refetch()).data).toBe(first);
    title = "b";
    const { data: second } = await observer.refetch();
    expect(second.title).toBe("b");
    expect(second.sequel).toBe(first.sequel);
  });

  const defaults = { size: 7 };
  const proto2 = (fields) => Object.assign(Object.create(defaults), fields);

  test.each([
    [{ weight: 0 }, { weight: -0 }],
    [{ cover: Uint8Array.of(1) }, { cover: Uint8Array.of(2) }],
    [{ $unknown: [{ no: 1, data: Uint8Array.of(1) }] }, { $unknown: [{ no: 1, data: Uint8Array.of(1, 0) }] }],
    [{ a: 1 }, JSON.parse('{ "__proto__": { "b": 1 } }')],
    [{ a: undefined }, { b: undefined }],
    [{ a: [1, 2] }, { a: [1] }],
    [{ at: new Date(1) }, { at: new Date(2) }],
    [proto2({ a: 1 }), proto2({ size: 7 })],
    [{ a: 1 }, proto2({ a: 1 })],
  ])("%o becomes exactly %o", (last, next) => {
    const shared = share(last, next);
    expect(Object.entries(shared)).toStrictEqual(Object.entries(next));
    expect(Object.getPrototypeOf(shared)).toBe(Object.getPrototypeOf(next));
  });
});

describe.each([createShelfClient, createShelfJsonClient])("infiniteOptions with %o", (createShelf) => {
  async function allPages(options) {
    const { observer } = mount(queryClient(), options, InfiniteQueryObserver);
    let result = await observer.refetch();
    while (result.hasNextPage && !result.error) result = await observer.fetchNextPage();
    return result.error ?? result.data.pages.map(({ books }) => titles(books));
  }

  const pages = [["a"], [], ["b"]];
  const booksAt = (index) => pages[index].map((title) => ({ title }));
  const after = (index) => (index + 1) % pages.length;
  const shelf = shelfOf(
    {
      listBooks({ pageToken, pageSize }) {
        expect(pageSize).toBe(1);
        return { books: booksAt(+pageToken), nextPageToken: `${after(+pageToken) || ""}` };
      },
      scan({ paging, offset }) {
        expect(paging.limit).toBe(1);
        const index = paging.key[0] ?? Number(offset);
        const next = after(index) ? { key: Uint8Array.of(after(index)) } : undefined;
        return { books: booksAt(index), next, nextOffset: BigInt(after(index)) };
      },
    },
    {},
    createShelf,
  );

  test("only an empty token ends a list, and an empty page does not", async () => {
    expect(await allPages(infiniteOptions(shelf.listBooks, { pageSize: 1 }))).toEqual(pages);
  });

  test("a list starts at the request's own token", async () => {
    expect(await allPages(infiniteOptions(shelf.listBooks, { pageSize: 1, pageToken: "1" }))).toEqual(pages.slice(1));
  });

  test.each([
    ["offset", "nextOffset"],
    ["paging.key", "next.key"],
  ])("the token may be in %s and %s", async (tokenField, nextTokenField) => {
    const options = infiniteOptions(shelf.scan, { paging: { limit: 1 } }, { tokenField, nextTokenField });
    expect(await allPages(options)).toEqual(pages);
  });

  test("a token field that the request lacks is an error, and not the first page for ever", async () => {
    const options = infiniteOptions(shelf.scan, { paging: { limit: 1 } }, { nextTokenField: "nextOffset" });
    expect((await allPages(options)).message).toContain("the request of Scan has no field pageToken");
  });
});
