import {
  createInfiniteQuery,
  createMutation,
  createQuery,
  keepPreviousData,
  QueryClient,
  skipToken,
} from "@tanstack/svelte-query";
import type { ConnectError } from "protolane";
import { infiniteOptions, liveOptions, mutationOptions, queryOptions, streamOptions } from "protolane/query";
import { book, id, shelf, typeOf } from "./shared.ts";
import type { Book, ListBooksResponse } from "./shelf.proto";

const plain = createQuery(() => queryOptions(shelf.getBook, {}));
typeOf(plain.data).is<Book | undefined>();
typeOf(plain.error).is<ConnectError | null>();

const selected = createQuery(() => queryOptions(shelf.getBook, {}, { select: ({ id }) => id, staleTime: 5 }));
typeOf(selected.data).is<bigint | undefined>();
const spread = createQuery(() => ({
  ...queryOptions(shelf.getBook, {}),
  select: (book: Book) => book.title,
  retry: 1,
}));
typeOf(spread.data).is<string | undefined>();
typeOf(spread.error).is<ConnectError | null>();
const seeded = createQuery(() => queryOptions(shelf.getBook, {}, { initialData: book }));
typeOf(seeded.data).is<Book>();
const skipped = createQuery(() =>
  queryOptions(shelf.getBook, id ? { id } : skipToken, { placeholderData: keepPreviousData }),
);
typeOf(skipped.data).is<Book | undefined>();

const list = createQuery(() => streamOptions(shelf.watch, {}, { initialData: [], maxMessages: 5 }));
typeOf(list.data).is<Book[]>();
const live = createQuery(() => liveOptions(shelf.watch, id ? { id } : skipToken, { resume: true }));
typeOf(live.data).is<Book | null | undefined>();

const pages = createInfiniteQuery(() => infiniteOptions(shelf.listBooks, { pageSize: 5 }));
typeOf(pages.data?.pages).is<ListBooksResponse[] | undefined>();
typeOf(pages.error).is<ConnectError | null>();
const books = createInfiniteQuery(() =>
  infiniteOptions(shelf.listBooks, {}, { select: ({ pages }) => pages.flatMap(({ books }) => books) }),
);
typeOf(books.data).is<Book[] | undefined>();

const save = createMutation(() => mutationOptions(shelf.getBook));
typeOf(await save.mutateAsync({ title: "a" })).is<Book>();
typeOf(save.error).is<ConnectError | null>();
// @ts-expect-error: the field is misspelt
save.mutate({ titel: "a" });
const undoable = createMutation(() =>
  mutationOptions(shelf.getBook, {
    timeoutMs: 5,
    onMutate: ({ title }) => ({ title }),
    onError: (error, _, undo) => [error.code, undo?.title],
  }),
);
typeOf(undoable.data).is<Book | undefined>();

typeOf(new QueryClient().getQueryData(queryOptions(shelf.getBook, {}).queryKey)).is<Book | undefined>();
