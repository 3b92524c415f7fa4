import {
  dehydrate,
  hydrate,
  QueryClient,
  QueryClientProvider,
  useMutation,
  useQuery,
  useQueryClient,
  useSuspenseInfiniteQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { infiniteOptions, liveOptions, mutationOptions, queryOptions, streamOptions } from "protolane/query";
import { StrictMode, Suspense, useState } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { config, pageTitles, refreshing, shelf, summary, titles } from "./shared.js";

const first = { title: "emma", labels: {} };

function Streams() {
  const list = useSuspenseQuery(streamOptions(shelf.watch, {}, { select: titles }));
  const live = useSuspenseQuery(liveOptions(shelf.watch, {}, { resume: true }));
  return <p id="streams">{`${list.data} | ${live.data?.title}`}</p>;
}

function Page() {
  const [request, setRequest] = useState(first);
  const [isShown, setShown] = useState(true);
  const book = useQuery(queryOptions(shelf.getBook, request));
  const pages = useSuspenseInfiniteQuery(infiniteOptions(shelf.listBooks, {}, { select: pageTitles }));
  const save = useMutation(mutationOptions(shelf.getBook, refreshing(useQueryClient())));
  const buttons = {
    label: () => setRequest({ ...request, labels: { signed: "" } }),
    lose: () => setRequest({ title: "lost" }),
    more: () => pages.fetchNextPage(),
    save: () => save.mutate(book.data),
    toggle: () => setShown(!isShown),
  };
  return (
    <>
      <p id="book">{summary(book.data, book.error)}</p>
      <p id="pages">{pages.data}</p>
      <p id="saved">{save.data?.title}</p>
      <Suspense>{isShown && <Streams />}</Suspense>
      {Object.entries(buttons).map(([name, act]) => (
        <button key={name} type="button" onClick={act}>
          {name}
        </button>
      ))}
    </>
  );
}

const app = (client) => (
  <StrictMode>
    <QueryClientProvider client={client}>
      <Page />
    </QueryClientProvider>
  </StrictMode>
);

export async function render({ renderToReadableStream }) {
  const client = new QueryClient(config);
  await client.prefetchQuery(queryOptions(shelf.getBook, first));
  const stream = await renderToReadableStream(app(client));
  await stream.allReady;
  return { html: await new Response(stream).text(), state: dehydrate(client) };
}

export function start(target, state) {
  const client = new QueryClient(config);
  if (!state) return createRoot(target).render(app(client));
  hydrate(client, state);
  hydrateRoot(target, app(client));
}
