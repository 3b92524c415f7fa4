import type { Query, QueryClient, QueryFunctionContext, QueryObserverOptions } from "@tanstack/query-core";

export type Context = Pick<QueryFunctionContext, "client" | "queryKey" | "signal">;

/** The query that is being fetched. The cache's own `find` would hash the key once for each query that it has. */
export function queryOf({ client, queryKey }: Context): Query | undefined {
  return client
    ?.getQueryCache()
    .getAll()
    .find((query) => query.queryKey === queryKey);
}

/** What the app has set on its `QueryClient` for a query, which the factories' own options hide. */
export function defaultsOf(client: QueryClient, { queryKey }: Query): QueryObserverOptions {
  return client.defaultQueryOptions({ queryKey });
}

/** Whether TanStack takes this for a server. An app may tell it otherwise, which shows in the default of `gcTime`. */
export function isOnServer(query?: Query): boolean {
  const hasNoPage = typeof window === "undefined" || "Deno" in globalThis;
  return hasNoPage && (!query || query.options.gcTime !== undefined || query.gcTime === Infinity);
}
