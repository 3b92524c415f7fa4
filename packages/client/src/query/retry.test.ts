import { InfiniteQueryObserver, MutationObserver } from "@tanstack/query-core";
import { Code, ConnectError } from "protolane";
import { infiniteOptions, keyOf, mutationOptions, queryOptions } from "protolane/query";
import { expect, test } from "vitest";
import { BINARY, frame, hex, OK } from "../../../../testing/frames.ts";
import { mount, queryClient, shelfOf } from "../../test/shelf.ts";

function failing(code, { metadata, ...options } = {}) {
  const server = { calls: 0 };
  function fail() {
    server.calls++;
    throw new ConnectError("no", code, metadata);
  }
  return Object.assign(server, shelfOf({ getBook: fail, listBooks: fail, donate: fail }, options));
}

async function failuresOf(client, options, Observer) {
  const { error, failureCount } = await mount(client, options, Observer).observer.refetch();
  expect(error).toBeInstanceOf(ConnectError);
  return failureCount;
}

const passing = ["Unknown", "DeadlineExceeded", "ResourceExhausted", "Aborted", "Internal", "Unavailable"];

test.each(Object.keys(Code).filter((name) => /^\D/.test(name)))("%s is retried only if it may pass", async (name) => {
  const shelf = failing(Code[name]);
  await failuresOf(queryClient(), queryOptions(shelf.getBook, {}));
  expect(shelf.calls).toBe(passing.includes(name) ? 4 : 1);
});

test.each([
  ["a request that cannot be encoded", () => queryOptions(shelfOf({}).getBook, { edition: Number.NaN })],
  [
    "a response that cannot be decoded",
    () => {
      const fetch = () => new Response(Buffer.concat([frame(0, hex("0a09")), OK]), { headers: BINARY });
      return queryOptions(shelfOf({}, { fetch }).getBook, {});
    },
  ],
  [
    "a response over readMaxBytes",
    () => queryOptions(shelfOf({ getBook: (book) => book }, { readMaxBytes: 2 }).getBook, { title: "long" }),
  ],
  [
    "an error with which the server asks for no retry",
    () => queryOptions(failing(Code.Unavailable, { metadata: { "grpc-retry-pushback-ms": "-1" } }).getBook, {}),
  ],
])("%s fails the query once", async (_, options) => {
  expect(await failuresOf(queryClient(), options())).toBe(1);
});

test.each([
  [false, 1],
  [1, 2],
  [(count, error) => count < 5 && error.code === Code.Unavailable, 6],
])("the QueryClient's retry of %s holds for an error that may pass, and for no other", async (retry, failures) => {
  const run = (options, Observer) => failuresOf(queryClient({ queries: { retry } }), options, Observer);
  expect(await run(queryOptions(failing(Code.Unavailable).getBook, {}))).toBe(failures);
  expect(await run(infiniteOptions(failing(Code.Unavailable).listBooks, {}), InfiniteQueryObserver)).toBe(failures);
  expect(await run(queryOptions(failing(Code.NotFound).getBook, {}))).toBe(1);
});

test("the defaults for a key come before the client's, and the query's own before both", async () => {
  const [client, shelf] = [queryClient({ queries: { retry: 5 } }), failing(Code.Unavailable)];
  client.setQueryDefaults(keyOf(shelf.getBook), { retry: 1 });
  expect(await failuresOf(client, queryOptions(shelf.getBook, {}))).toBe(2);
  expect(await failuresOf(client, queryOptions(shelf.getBook, { id: 1n }, { retry: 2 }))).toBe(3);
});

test("a query's own function may retry any error", async () => {
  const options = queryOptions(failing(Code.NotFound).getBook, {}, { retry: (count) => count < 1 });
  expect(await failuresOf(queryClient(), options)).toBe(2);
});

test("as in TanStack, neither a server nor a prefetch retries by default", async () => {
  const shelf = failing(Code.Unavailable);
  await failuresOf(queryClient({ isServer: true }), queryOptions(shelf.getBook, {}));
  await queryClient().prefetchQuery(queryOptions(shelf.getBook, {}));
  expect(shelf.calls).toBe(2);
});

test.each([
  ["by default", undefined, "getBook", Code.Unavailable, 1],
  ["when the QueryClient says so", 2, "getBook", Code.Unavailable, 3],
  ["after a lasting error", 2, "getBook", Code.AlreadyExists, 1],
  ["with a stream of requests", 2, "donate", Code.Unavailable, 1],
])("a mutation's attempts %s", async (_, retry, name, code, calls) => {
  const shelf = failing(code);
  const mutation = new MutationObserver(queryClient({ mutations: { retry } }), mutationOptions(shelf[name]));
  await expect(mutation.mutate(name === "donate" ? [{}] : {})).rejects.toMatchObject({ code });
  expect(shelf.calls).toBe(calls);
});
