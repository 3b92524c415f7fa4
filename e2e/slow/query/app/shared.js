import { createChannel } from "protolane";
import { keyOf } from "protolane/query";
import { createShelfClient } from "./shelf.proto";

/** The server reaches the backend by another URL than the browser does. */
const route = import.meta.env.SSR ? { baseUrl: "http://backend", fetch: callBackend } : { baseUrl: "/rpc" };
export const shelf = createShelfClient(createChannel({ name: "shelf", ...route }));

async function callBackend(url, init) {
  const { handle } = await import(/* @vite-ignore */ `${"/backend.js"}`);
  return handle(new Request(url, init));
}

export const config = { defaultOptions: { queries: { staleTime: Infinity } } };

/** A mutation with these settings is pending until each query of the service has been fetched again. */
export const refreshing = (client) => ({ onSuccess: () => client.invalidateQueries({ queryKey: keyOf(shelf) }) });

export const titles = (books) => books.map(({ title }) => title).join();
export const pageTitles = ({ pages }) => titles(pages.flatMap(({ books }) => books));
export const summary = (book, error) => error?.rawMessage ?? (book && `${book.title} ${book.id} ${book.cover[0]}`);
