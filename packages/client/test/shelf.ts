import { EventEmitter, on } from "node:events";
import { environmentManager, QueryClient, QueryObserver } from "@tanstack/query-core";
import { createChannel } from "protolane";
import { createHandler } from "protolane/server";
import { onTestFinished } from "vitest";
import { createShelfClient, Shelf } from "./shelf.proto";

/** A client of `implementation`, which runs in this process. */
export function shelfOf(implementation, options = {}, create = createShelfClient) {
  const handle = createHandler({ routes: (router) => router.service(Shelf, implementation) });
  const fetch = (url, init) => handle(new Request(new URL(url, "http://localhost"), init));
  return create(createChannel({ baseUrl: "/", fetch, ...options }));
}

/** A client whose calls of `watch` are listed in `streams`, for the test to answer. */
export function watchedShelf(onOpen = () => {}) {
  const streams = [];
  const shelf = shelfOf({
    async *watch(request, { signal, requestHeader }) {
      const steps = new EventEmitter();
      const stream = {
        request,
        requestHeader,
        signal,
        send: (...titles) => titles.map((title) => steps.emit("step", { title })),
        end: () => steps.emit("step"),
        fail: (error) => steps.emit("step", error),
      };
      const queued = on(steps, "step", { signal });
      onOpen(stream, streams.push(stream));
      for await (const [step] of queued) {
        if (step instanceof Error) throw step;
        if (!step) return;
        yield step;
      }
    },
  });
  return { shelf, streams };
}

/** A `QueryClient` that retries at once. Unless `isServer`, TanStack takes the test for a browser. */
export function queryClient({ isServer = false, queries, mutations, ...config } = {}) {
  environmentManager.setIsServer(() => isServer);
  const defaultOptions = { queries: { retryDelay: 0, ...queries }, mutations: { retryDelay: 0, ...mutations } };
  const client = new QueryClient({ defaultOptions, ...config });
  onTestFinished(() => client.clear());
  return client;
}

/** Subscribes as a component does, until `leave` is called or the test ends. */
export function mount(client, options, Observer = QueryObserver) {
  const observer = new Observer(client, options);
  const results = [];
  const leave = observer.subscribe((result) => results.push(result));
  onTestFinished(leave);
  return { observer, results, leave, now: () => observer.getCurrentResult() };
}

export const titles = (books) => books?.map(({ title }) => title);
