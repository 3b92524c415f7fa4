import { dehydrate, hydrate, QueryClient } from "@tanstack/svelte-query";
import { infiniteOptions, liveOptions, queryOptions, streamOptions } from "protolane/query";
import { hydrate as hydratePage, mount } from "svelte";
import Page from "./page.svelte";
import { config, shelf } from "./shared.js";

export async function render({ render }) {
  const client = new QueryClient(config);
  await Promise.all([
    client.prefetchQuery(queryOptions(shelf.getBook, { title: "emma" })),
    client.prefetchInfiniteQuery(infiniteOptions(shelf.listBooks, {})),
    client.prefetchQuery(streamOptions(shelf.watch, {})),
    client.prefetchQuery(liveOptions(shelf.watch, {})),
  ]);
  return { html: render(Page, { props: { client } }).body, state: dehydrate(client) };
}

export function start(target, state) {
  const client = new QueryClient(config);
  client.mount();
  if (state) hydrate(client, state);
  (state ? hydratePage : mount)(Page, { target, props: { client } });
}
