import {
  keepPreviousData,
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQueries,
  useQuery,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import type { ConnectError } from "protolane";
import { infiniteOptions, liveOptions, mutationOptions, queryOptions, streamOptions } from "protolane/query";
import { book, id, shelf, typeOf } from "./shared.ts";
import type { Book, ListBooksResponse } from "./shelf.proto";

const plain = useQuery(queryOptions(shelf.getBook, {}));
typeOf(plain.data).is<Book | undefined>();
typeOf(plain.error).is<ConnectError | null>();

const selected = useQuery(queryOptions(shelf.getBook, {}, { select: ({ id }) => id, staleTime: 5 }));
typeOf(selected.data).is<bigint | undefined>();
const spread = useQuery({ ...queryOptions(shelf.getBook, {}), select: (book: Book) => book.title, retry: 1 });
typeOf(spread.data).is<string | undefined>();
typeOf(spread.error).is<ConnectError | null>();
const seeded = useQuery(queryOptions(shelf.getBook, {}, { initialData: book }));
typeOf(seeded.data).is<Book>();
const skipped = useQuery(queryOptions(shelf.getBook, id ? { id } : skipToken, { placeholderData: keepPreviousData }));
typeOf(skipped.data).is<Book | undefined>();

const list = useQuery(streamOptions(shelf.watch, {}, { initialData: [], maxMessages: 5 }));
typeOf(list.data).is<Book[]>();
const live = useQuery(liveOptions(shelf.watch, id ? { id } : skipToken, { resume: true }));
typeOf(live.data).is<Book | null | undefined>();

const pages = useInfiniteQuery(infiniteOptions(shelf.listBooks, { pageSize: 5 }));
typeOf(pages.data?.pages).is<ListBooksResponse[] | undefined>();
typeOf(pages.error).is<ConnectError | null>();
const books = useInfiniteQuery(
  infiniteOptions(shelf.listBooks, {}, { select: ({ pages }) => pages.flatMap(({ books }) => books) }),
);
typeOf(books.data).is<Book[] | undefined>();

const save = useMutation(mutationOptions(shelf.getBook));
typeOf(await save.mutateAsync({ title: "a" })).is<Book>();
typeOf(save.error).is<ConnectError | null>();
// @ts-expect-error: the field is misspelt
save.mutate({ titel: "a" });
const undoable = useMutation(
  mutationOptions(shelf.getBook, {
    timeoutMs: 5,
    onMutate: ({ title }) => ({ title }),
    onError: (error, _, undo) => [error.code, undo?.title],
  }),
);
typeOf(undoable.data).is<Book | undefined>();

typeOf(new QueryClient().getQueryData(queryOptions(shelf.getBook, {}).queryKey)).is<Book | undefined>();

typeOf(useSuspenseQuery(queryOptions(shelf.getBook, {})).data).is<Book>();
typeOf(useSuspenseQuery(streamOptions(shelf.watch, {}, { select: ({ length }) => length })).data).is<number>();
typeOf(useSuspenseInfiniteQuery(infiniteOptions(shelf.listBooks, {})).data.pages).is<ListBooksResponse[]>();
// @ts-expect-error: Suspense cannot skip
useSuspenseQuery(queryOptions(shelf.getBook, id ? { id } : skipToken));

const [one] = useQueries({ queries: [1n, 2n].map((id) => queryOptions(shelf.getBook, { id })) });
typeOf(one.data).is<Book | undefined>();
typeOf(one.error).is<ConnectError | null>();
