import type { NextConfig } from "next";
import { SOCKET_PROTOCOL } from "../../../protocol/src/index.ts";
import type { ProxySettings } from "./options.ts";

type Rewrites = Awaited<ReturnType<NonNullable<NextConfig["rewrites"]>>>;
type Rewrite = Extract<Rewrites, unknown[]>[number];

/** What marks a request as a call. Next matches each value as a whole. */
const marks: NonNullable<Rewrite["has"]> = [
  { type: "header", key: "content-type", value: "application/(?:grpc-web|connect\\+proto|proto\\b).*" },
  { type: "header", key: "sec-websocket-protocol", value: `(?:.*[, ])?${SOCKET_PROTOCOL}(?:[, ].*)?` },
  { type: "query", key: "encoding", value: "proto" },
];

/** The app's rewrites, and those that lead calls to the gateway at `origin`. */
export function withCallRewrites(
  given: Rewrites,
  { backend, prefix = "*", rest }: ProxySettings,
  origin: string,
): Rewrites {
  const { beforeFiles = [], afterFiles = [], fallback = [] } = Array.isArray(given) ? { afterFiles: given } : given;
  const start = prefix === "*" ? "(?:[^/]+/)*" : escaped(`${prefix}/`.replace(/^\/|(?<=\/)\/$/g, ""));
  const rewrite = (pattern: string): Rewrite => ({
    source: `/:call(${start}${pattern})`,
    destination: `${origin}/:call`,
    basePath: false,
  });
  const calls = rewrite(`(?:${servicesOf(backend).join("|")})/\\w+`);
  return {
    beforeFiles: [...marks.map((mark) => ({ ...calls, has: [mark] })), ...beforeFiles],
    afterFiles,
    // A REST call has no mark, so it is whatever the app has no route for.
    fallback: rest ? [rewrite(".+"), ...fallback] : fallback,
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
