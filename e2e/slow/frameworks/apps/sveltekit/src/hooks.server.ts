import type { Handle, HandleFetch } from "@sveltejs/kit/hooks";
import { dev } from "$app/env";

export const handleFetch: HandleFetch = ({ event, request, fetch }) => {
  const { origin, pathname, search } = new URL(request.url);
  if (origin !== event.url.origin || !pathname.startsWith("/api/")) return fetch(request);
  const call = new Request(`${dev ? origin : "http://localhost:8080"}${pathname}${search}`, request);
  call.headers.set("cookie", event.request.headers.get("cookie") ?? "");
  return globalThis.fetch(call);
};

export const handle: Handle = ({ event, resolve }) =>
  resolve(event, { filterSerializedResponseHeaders: (name) => /^(content-type|grpc-.*)$/.test(name) });
