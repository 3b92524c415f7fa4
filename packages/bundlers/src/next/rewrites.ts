import type { NextConfig } from "next";
import { SOCKET_PROTOCOL } from "../../../protocol/src/index.ts";
import type { ProxySettings } from "./options.ts";

type Rewrites = Awaited<ReturnType<NonNullable<NextConfig["rewrites"]>>>;
type Rewrite = Extract<Rewrites, unknown[]>[number];

type Mark = NonNullable<Rewrite["has"]>[number];

// What marks a request as a call. Next matches each value as a whole.
const post: Mark = {
  type: "header",
  key: "content-type",
  value: "application/(?:grpc-web|connect\\+proto|proto\\b).*",
};
const get: Mark = { type: "query", key: "encoding", value: "proto" };
const socket: Mark = {
  type: "header",
  key: "sec-websocket-protocol",
  value: `(?:.*[, ])?${SOCKET_PROTOCOL}(?:[, ].*)?`,
};

/** The app's rewrites, and those that lead calls to the gateway at `origin`. */
export function withCallRewrites(
  given: Rewrites,
  { backend, prefix = "*", rest }: ProxySettings,
  origin: string,
): Rewrites {
  const { beforeFiles = [], afterFiles = [], fallback = [] } = Array.isArray(given) ? { afterFiles: given } : given;
  const start = prefix === "*" ? "(?:[^/]+/)*" : escaped(`${prefix}/`.replace(/^\/+|(?<=\/)\/$/g, ""));
  const method = `${start}(?:${servicesOf(backend).join("|")})/\\w+`;
  const rewrite = (pattern: string, mark?: Mark): Rewrite => ({
    source: `/:call(${pattern})`,
    destination: `${origin}/:call`,
    basePath: false,
    ...(mark && { has: [mark] }),
  });
  return {
    beforeFiles: [...[post, get, socket].map((mark) => rewrite(method, mark)), ...beforeFiles],
    afterFiles,
    fallback: [
      // A REST call has no mark, so it is whatever the app has no route for.
      ...(rest ? [rewrite(`${start}.+`)] : []),
      ...fallback,
      // The gateway refuses a socket outside the prefix, which Next would leave hanging.
      rewrite(".+", socket),
    ],
  };
}

/** Patterns for the services that have a backend. The calls of any other are the app's. */
function servicesOf(backend: ProxySettings["backend"]): string[] {
  const names = typeof backend === "object" && !("address" in backend) ? Object.keys(backend) : ["*"];
  return names.map((name) => name.split("*").map(escaped).join("[\\w.]*"));
}

function escaped(text: string): string {
  return text.replace(/[^\w/-]/g, "\\$&");
}
