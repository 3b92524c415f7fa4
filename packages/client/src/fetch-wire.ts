import { Code } from "@connectrpc/connect";
import { concatBytes, encodeBase64, parseContentType } from "../../protocol/src/index.ts";
import type { ChannelOptions } from "./channel.ts";
import { explain, ignore } from "./errors.ts";
import { httpFault } from "./http-response.ts";
import type { Wire, WireRequest, WireResponse } from "./wire.ts";

/** As much of `fetch` as a channel uses. */
export type Fetch = (url: string, init: RequestInit) => Response | Promise<Response>;

/** The wire that sends each call as one POST. */
export function createFetchWire({ fetch: custom, format, credentials }: ChannelOptions): Wire {
  return async ({ url, header, body, signal, onEnd }) => {
    const frames = Array.isArray(body) ? body : await collect(body);
    const bytes = frames.length === 1 ? frames[0] : concatBytes(frames);
    const init: RequestInit = {
      method: "POST",
      headers: header(),
      body: format === "text" ? encodeBase64(bytes) : bytes,
      // Following would turn the POST into a GET, and Workers throws on "error".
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
      throw explain(cause, Code.Unavailable, `cannot reach ${url}`, advice);
    }

    const read = readerOf(response, onEnd);
    const contentType = response.headers.get("content-type");
    const type = parseContentType(contentType);
    const fault = httpFault(response, type, url);
    // Only a gRPC-Web body can hold trailers that overrule the fault. Any other is not worth waiting for.
    if (fault && !(type?.web && type.codec === "proto")) throw fault;
    return { header: response.headers, read, text: type ? type.text : format === "text", fault };
  };
}

/** Only Chromium can stream a request body, and only over HTTP/2, so a client stream is sent whole. */
async function collect(body: WireRequest["body"]): Promise<Uint8Array<ArrayBuffer>[]> {
  const frames = [];
  for await (const frame of body) frames.push(frame);
  return frames;
}

function readerOf(response: Response, onEnd: WireRequest["onEnd"]): WireResponse["read"] {
  // Safari cannot iterate a stream, and React Native has none.
  const reader = response.body?.getReader?.();
  // A custom fetch may not pass the signal on.
  onEnd(() => reader?.cancel().catch(ignore));

  let reads = 0;
  return async () => {
    try {
      if (reader) return (await reader.read()).value;
      return reads++ ? undefined : new Uint8Array(await response.arrayBuffer());
    } catch (cause) {
      throw explain(cause, Code.Unavailable, "the connection was lost");
    }
  };
}
