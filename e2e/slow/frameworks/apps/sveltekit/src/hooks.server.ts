import type { Handle, HandleFetch } from "@sveltejs/kit/hooks";

export const handleFetch: HandleFetch = ({ event, request, fetch }) => {
  const { origin, pathname, search } = new URL(request.url);
  if (origin !== event.url.origin || !pathname.startsWith("/api/")) return fetch(request);
  return globalThis.fetch(new Request(`http://localhost:8080${pathname}${search}`, request));
};

export const handle: Handle = ({ event, resolve }) =>
  resolve(event, { filterSerializedResponseHeaders: (name) => /^(content-type|grpc-.*)$/.test(name) });
