import {
  dehydrate,
  hydrate,
  QueryClient,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
  VueQueryPlugin,
} from "@tanstack/vue-query";
import { infiniteOptions, liveOptions, mutationOptions, queryOptions, streamOptions } from "protolane/query";
import { createApp, createSSRApp, h, onServerPrefetch, reactive, ref } from "vue";
import { config, pageTitles, refreshing, shelf, summary, titles } from "./shared.js";

const Streams = {
  setup() {
    const list = useQuery(streamOptions(shelf.watch, {}, { select: titles }));
    const live = useQuery(liveOptions(shelf.watch, {}, { resume: true }));
    onServerPrefetch(() => Promise.all([list.suspense(), live.suspense()]));
    return () => h("p", { id: "streams" }, `${list.data.value} | ${live.data.value?.title}`);
  },
};

const Page = {
  setup() {
    const request = reactive({ title: "emma", labels: {} });
    const isShown = ref(true);
    const book = useQuery(() => queryOptions(shelf.getBook, request));
    const pages = useInfiniteQuery(infiniteOptions(shelf.listBooks, {}, { select: pageTitles }));
    const save = useMutation(mutationOptions(shelf.getBook, refreshing(useQueryClient())));
    onServerPrefetch(() => Promise.all([book.suspense(), pages.suspense()]));
    const buttons = {
      label: () => (request.labels.signed = ""),
      lose: () => (request.title = "lost"),
      more: () => pages.fetchNextPage(),
      save: () => save.mutate(book.data.value),
      toggle: () => (isShown.value = !isShown.value),
    };
    return () => [
      h("p", { id: "book" }, summary(book.data.value, book.error.value)),
      h("p", { id: "pages" }, pages.data.value),
      h("p", { id: "saved" }, save.data.value?.title),
      isShown.value && h(Streams),
      ...Object.entries(buttons).map(([name, onClick]) => h("button", { onClick }, name)),
    ];
  },
};

export async function render({ renderToString }) {
  const queryClient = new QueryClient(config);
  const html = await renderToString(createSSRApp(Page).use(VueQueryPlugin, { queryClient }));
  return { html, state: dehydrate(queryClient) };
}

export function start(target, state) {
  const queryClient = new QueryClient(config);
  if (state) hydrate(queryClient, state);
  (state ? createSSRApp : createApp)(Page).use(VueQueryPlugin, { queryClient }).mount(target);
}
