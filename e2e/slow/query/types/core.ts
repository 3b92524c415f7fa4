import { type InfiniteData, QueryClient, QueryObserver, skipToken } from "@tanstack/query-core";
import type { ConnectError } from "protolane";
import { infiniteOptions, keyOf, liveOptions, mutationOptions, queryOptions, streamOptions } from "protolane/query";
import { book, id, jsonShelf, shelf, typeOf } from "./shared.ts";
import type { Book, ListBooksResponse, Paging, ScanResponse } from "./shelf.proto";

declare const page: ListBooksResponse;

const client = new QueryClient();
const options = queryOptions(shelf.getBook, { id: 1n }, { timeoutMs: 5, headers: { a: "b" }, staleTime: 5 });

typeOf(await client.fetchQuery(options)).is<Book>();
typeOf(await client.ensureQueryData(queryOptions(jsonShelf.getBook, book))).is<Book>();
typeOf(await client.fetchQuery(streamOptions(shelf.watch, {}, { waitMs: Infinity }))).is<Book[]>();
typeOf((await client.fetchInfiniteQuery(infiniteOptions(shelf.listBooks, {}))).pages).is<ListBooksResponse[]>();
typeOf(new QueryObserver(client, options).getCurrentResult().error).is<ConnectError | null>();

typeOf(client.getQueryData(options.queryKey)).is<Book | undefined>();
typeOf(client.getQueryData(keyOf(shelf.getBook, { id: 1n }))).is<Book | undefined>();
typeOf(client.getQueryData(liveOptions(shelf.watch, {}).queryKey)).is<Book | null | undefined>();
typeOf(client.getQueryState(options.queryKey)?.error).is<ConnectError | null | undefined>();
client.getQueryData(infiniteOptions(shelf.listBooks, {}).queryKey) satisfies
  | InfiniteData<ListBooksResponse>
  | undefined;
client.setQueryData(infiniteOptions(shelf.listBooks, {}).queryKey, { pages: [page], pageParams: [null] });
const numbered = infiniteOptions(shelf.count, {}, { tokenField: "limit", nextTokenField: "limit" });
typeOf(client.getQueryData(numbered.queryKey)?.pages).is<Paging[] | undefined>();
client.setQueryData(options.queryKey, (old) => old && { ...old, title: "new" });
for (const queryKey of [keyOf(shelf), keyOf(shelf.swap), keyOf(shelf.watch, {})])
  client.invalidateQueries({ queryKey });
client.invalidateQueries({ queryKey: keyOf(shelf.getBook, {}) });

const byKey = infiniteOptions(shelf.scan, {}, { tokenField: "paging.key", nextTokenField: "next.key" });
typeOf((await client.fetchInfiniteQuery(byKey)).pages).is<ScanResponse[]>();
infiniteOptions(shelf.scan, id ? {} : skipToken, { tokenField: "offset", nextTokenField: "nextOffset", maxPages: 3 });
streamOptions(shelf.watch, {}, { resume: { request: (last) => ({ id: last.id }), maxAttempts: 3 } });

// @ts-expect-error: a stream is not unary
queryOptions(shelf.watch, {});
// @ts-expect-error: nor is a client stream
queryOptions(shelf.donate, (async function* () {})());
// @ts-expect-error: a unary method is no stream
streamOptions(shelf.getBook, {});
// @ts-expect-error: a bidirectional one has no one request
liveOptions(shelf.swap, (async function* () {})());
// @ts-expect-error: a server stream is no mutation
mutationOptions(shelf.watch);
// @ts-expect-error: this is no client's method
queryOptions(async (name: string) => ({ name }), "a");
// @ts-expect-error: nor is this
keyOf(() => 1);
// @ts-expect-error: a client takes no request
keyOf(shelf, {});
// @ts-expect-error: the field is misspelt
queryOptions(shelf.getBook, { titel: "a" });
// @ts-expect-error: the field has another type
keyOf(shelf.getBook, { id: "1" });
// @ts-expect-error: the option is misspelt
queryOptions(shelf.getBook, {}, { staleTime: 5, timeout: 5 });
// @ts-expect-error: the data is no book
client.setQueryData(options.queryKey, "a");
// @ts-expect-error: this list's tokens have other names
infiniteOptions(shelf.scan, {});
// @ts-expect-error: there is no such field
infiniteOptions(shelf.scan, {}, { tokenField: "cursor", nextTokenField: "nextOffset" });
// @ts-expect-error: the two tokens differ in type
infiniteOptions(shelf.scan, {}, { tokenField: "offset", nextTokenField: "next.key" });
// @ts-expect-error: a live query has no list to bound
liveOptions(shelf.watch, {}, { maxMessages: 1 });
