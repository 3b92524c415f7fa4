import { Code } from "@connectrpc/connect";
import { concatBytes, encodeBase64 } from "../../../protocol/src/index.ts";
import { explain, ignore } from "../errors.ts";
import { relativeUrlError, shown } from "../url.ts";
import type { Wire, WireRequest, WireResponse } from "./wire.ts";

/** As much of `fetch` as a channel uses. */
type Fetch = (url: string, init: RequestInit) => Response | Promise<Response>;

/** How a channel uses `fetch`. */
export interface FetchOptions {
  /** Whether the browser sends cookies, as in `fetch`. Default: only to the page's own origin. */
  credentials?: "include" | "omit" | "same-origin";
  /** A `fetch` function, or an object that has one, such as a Workers service binding. Default: the global one. */
  fetch?: Fetch | { fetch: Fetch };
}

/** The wire that sends each call as one HTTP request. */
export function createFetchWire({ fetch: custom, credentials }: FetchOptions): Wire {
  return async ({ url, header, body, text, signal, onEnd, method = "POST" }) => {
    const pieces = Array.isArray(body) ? body : [];
    // Only Chromium can stream a request body, and only over HTTP/2, so a client stream is sent whole.
    if (pieces !== body) for await (const piece of body) pieces.push(piece);
    const bytes = pieces.length === 1 ? pieces[0] : concatBytes(pieces);
    const init: RequestInit = {
      method,
      headers: header(),
      body: method === "GET" || method === "HEAD" ? null : text ? encodeBase64(bytes) : bytes,
      // Following would turn a POST into a GET, and Workers throws on "error".
      redirect: "manual",
      credentials,
      signal,
    };
    let response: Response;
    try {
      // The global is looked up now, as mocks replace it. Workers insists on the right `this` for each form.
      const target = custom ?? fetch;
      response = await (typeof target === "function" ? target(url, init) : target.fetch(url, init));
    } catch (cause) {
      const advice =
        globalThis.navigator?.onLine === false
          ? "; the device is offline"
          : "; check that the server is up, allows this origin (CORS) and is not a native gRPC port";
      throw relativeUrlError(url, cause) ?? explain(cause, Code.Unavailable, `cannot reach ${shown(url)}`, advice);
    }
    const { headers } = response;
    // In SvelteKit's `load`, `get` throws for a header that the app does not let into the page, and a body that is read
    // is replayed in the browser with the other headers alone. A clone is not replayed, so there the call is made again.
    if (Object.hasOwn(headers, "get")) {
      try {
        // These decide what a response means, which `grpc-accept-encoding` and its like do not.
        for (const [name] of headers) if (/content-type|(grpc|connect)-[^a]/.test(name)) headers.get(name);
      } catch {
        response = response.clone();
      }
      delete (headers as Partial<Headers>).get;
    }
    return { header: headers, http: response, read: readerOf(response, onEnd) };
  };
}

function readerOf(response: Response, onEnd: WireRequest["onEnd"]): WireResponse["read"] {
  // Safari cannot iterate a stream, and React Native has none.
  const reader = response.body?.getReader?.();
  let ended = false;
  // A custom fetch may not pass the signal on.
  onEnd(() => ended || reader?.cancel().catch(ignore));

  return async () => {
    try {
      if (ended) return undefined;
      const chunk = reader ? (await reader.read()).value : new Uint8Array(await response.arrayBuffer());
      ended = !reader || !chunk;
      return chunk;
    } catch (cause) {
      throw explain(cause, Code.Unavailable, "the connection was lost");
    }
  };
}
