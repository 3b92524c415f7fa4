import { EventEmitter, on } from "node:events";
import { Code, ConnectError } from "protolane";
import { createHandler } from "protolane/server";
import { Shelf } from "./shelf.proto";

export const counts = { lookups: 0, open: 0 };
export const news = new EventEmitter().setMaxListeners(0);

export const handle = createHandler({
  routes: (router) =>
    router.service(Shelf, {
      getBook({ title, labels }) {
        counts.lookups++;
        if (title === "lost") throw new ConnectError("no such book", Code.NotFound);
        return { title: [title, ...Object.keys(labels)].join(" "), id: 2n ** 60n + 1n, cover: Uint8Array.of(7) };
      },
      listBooks: ({ pageToken }) => ({ books: [{ title: pageToken || "one" }], nextPageToken: pageToken ? "" : "two" }),
      async *watch(_, { signal }) {
        signal.throwIfAborted();
        counts.open++;
        signal.addEventListener("abort", () => counts.open--);
        const titles = on(news, "title", { signal });
        yield { title: "first" };
        for await (const [title] of titles) yield { title };
      },
    }),
});
