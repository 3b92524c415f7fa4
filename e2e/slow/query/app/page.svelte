<script>
import { createInfiniteQuery, createMutation, createQuery, setQueryClientContext } from "@tanstack/svelte-query";
import { infiniteOptions, mutationOptions, queryOptions } from "protolane/query";
import { pageTitles, refreshing, shelf, summary } from "./shared.js";
import Streams from "./streams.svelte";

const { client } = $props();
// svelte-ignore state_referenced_locally
setQueryClientContext(client);

const request = $state({ title: "emma", labels: {} });
let isShown = $state(true);
const book = createQuery(() => queryOptions(shelf.getBook, request));
const pages = createInfiniteQuery(() => infiniteOptions(shelf.listBooks, {}, { select: pageTitles }));
const save = createMutation(() => mutationOptions(shelf.getBook, refreshing(client)));
</script>

<p id="book">{summary(book.data, book.error)}</p>
<p id="pages">{pages.data}</p>
<p id="saved">{save.data?.title}</p>
{#if isShown}<Streams />{/if}
<button type="button" onclick={() => (request.labels.signed = "")}>label</button>
<button type="button" onclick={() => (request.title = "lost")}>lose</button>
<button type="button" onclick={() => pages.fetchNextPage()}>more</button>
<button type="button" onclick={() => save.mutate(book.data)}>save</button>
<button type="button" onclick={() => (isShown = !isShown)}>toggle</button>
