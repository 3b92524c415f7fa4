import { keepPreviousData, QueryClient, skipToken, useInfiniteQuery, useMutation, useQuery } from "@tanstack/vue-query";
import type { ConnectError } from "protolane";
import { infiniteOptions, liveOptions, mutationOptions, queryOptions, streamOptions } from "protolane/query";
import { computed, reactive, ref } from "vue";
import { book, id, shelf, typeOf } from "./shared.ts";
import type { Book, ListBooksResponse } from "./shelf.proto";

const plain = useQuery(queryOptions(shelf.getBook, {}));
typeOf(plain.data.value).is<Book | undefined>();
typeOf(plain.error.value).is<ConnectError | null>();

const selected = useQuery(queryOptions(shelf.getBook, {}, { select: ({ id }) => id, staleTime: 5 }));
typeOf(selected.data.value).is<bigint | undefined>();
const spread = useQuery({ ...queryOptions(shelf.getBook, {}), select: (book: Book) => book.title, retry: 1 });
typeOf(spread.data.value).is<string | undefined>();
typeOf(spread.error.value).is<ConnectError | null>();
const seeded = useQuery(queryOptions(shelf.getBook, {}, { initialData: () => book }));
typeOf(seeded.data.value).is<Book>();
const skipped = useQuery(queryOptions(shelf.getBook, id ? { id } : skipToken, { placeholderData: keepPreviousData }));
typeOf(skipped.data.value).is<Book | undefined>();

const list = useQuery(streamOptions(shelf.watch, {}, { initialData: [], maxMessages: 5 }));
typeOf(list.data.value).is<Book[]>();
const live = useQuery(liveOptions(shelf.watch, id ? { id } : skipToken, { resume: true }));
typeOf(live.data.value).is<Book | null | undefined>();

const pages = useInfiniteQuery(infiniteOptions(shelf.listBooks, { pageSize: 5 }));
typeOf(pages.data.value?.pages).is<ListBooksResponse[] | undefined>();
typeOf(pages.error.value).is<ConnectError | null>();
const books = useInfiniteQuery(
  infiniteOptions(shelf.listBooks, {}, { select: ({ pages }) => pages.flatMap(({ books }) => books) }),
);
typeOf(books.data.value).is<Book[] | undefined>();

const save = useMutation(mutationOptions(shelf.getBook));
typeOf(await save.mutateAsync({ title: "a" })).is<Book>();
typeOf(save.error.value).is<ConnectError | null>();
// @ts-expect-error: the field is misspelt
save.mutate({ titel: "a" });
const undoable = useMutation(
  mutationOptions(shelf.getBook, {
    timeoutMs: 5,
    onMutate: ({ title }) => ({ title }),
    onError: (error, _, undo) => [error.code, undo?.title],
  }),
);
typeOf(undoable.data.value).is<Book | undefined>();

typeOf(new QueryClient().getQueryData(queryOptions(shelf.getBook, {}).queryKey)).is<Book | undefined>();

const request = reactive({ title: "a" });
typeOf(useQuery(() => queryOptions(shelf.getBook, request)).data.value).is<Book | undefined>();
typeOf(useQuery(() => liveOptions(shelf.watch, id ? { id } : skipToken)).error.value).is<ConnectError | null>();
typeOf(useQuery(computed(() => streamOptions(shelf.watch, request))).data.value).is<Book[] | undefined>();
typeOf(useQuery({ ...queryOptions(shelf.getBook, {}), enabled: ref(true) }).data.value).is<Book | undefined>();
typeOf(useInfiniteQuery(() => infiniteOptions(shelf.listBooks, {})).data.value?.pages).is<
  ListBooksResponse[] | undefined
>();
