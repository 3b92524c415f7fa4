import { Code } from "@connectrpc/connect";
import type { Wire, WireResponse } from "../../../client/src/index.ts";
import { createQueue } from "../../../protocol/src/index.ts";
import { randomId } from "../calls/call.ts";
import { RELAY_NAME, type ToApp, type ToPage, type Wanted } from "../calls/relay.ts";
import { describeFailure } from "./call-log.ts";

/** How long an offer stands. The page takes the first at once. */
const OFFER_MS = 5000;

/** Lets the inspector's page make calls on the wires that `find` knows. */
export function lendWires(source: string, find: (wanted: Wanted) => Wire | undefined): void {
  if (typeof BroadcastChannel === "undefined") return;
  new BroadcastChannel(RELAY_NAME).onmessage = ({ data: wanted }: MessageEvent<Wanted>) => {
    const wire = find(wanted);
    const line = new BroadcastChannel(wanted.line);
    if (wire) return offer(line, source, wire);
    line.postMessage({ type: "decline" } satisfies ToPage);
    line.close();
  };
  // The browser releases it when this page or worker ends. A sandboxed frame may take none.
  navigator.locks?.request(RELAY_NAME, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
}

function offer(line: BroadcastChannel, source: string, wire: Wire): void {
  const lender = randomId();
  const body = createQueue<Uint8Array<ArrayBuffer>>();
  const controller = new AbortController();
  const { signal } = controller;
  const expiry = setTimeout(hangUp, OFFER_MS);
  let response: WireResponse | undefined;

  function post(message: ToPage): void {
    if (!signal.aborted) line.postMessage(message);
  }

  function onEnd(release: () => void): void {
    if (signal.aborted) release();
    else signal.addEventListener("abort", release);
  }

  function hangUp(): void {
    globalThis.removeEventListener("pagehide", onLeave);
    controller.abort();
    line.close();
  }

  function fail(reason: unknown): void {
    post({ type: "failure", ...describeFailure(reason, Code.Unavailable) });
    hangUp();
  }

  function onLeave(): void {
    fail("the app's page, which carried this call, was closed or reloaded");
  }

  async function handle(message: ToApp): Promise<void> {
    if (message.type === "abort" || (message.type === "open" && message.lender !== lender)) {
      hangUp();
    } else if (message.type === "open") {
      clearTimeout(expiry);
      response = await wire({ ...message.request, header: () => new Headers(message.header), body, signal, onEnd });
      const { header, http } = response;
      post({ type: "response", header: [...header], http: http && { status: http.status } });
    } else if (message.type === "frame") {
      if (message.frame) body.push(message.frame);
      else body.end();
    } else if (message.type === "read") {
      const chunk = await response?.read();
      // A view would take all of its buffer along.
      post({ type: "chunk", chunk: chunk?.slice() });
      if (!chunk) hangUp();
    }
  }

  globalThis.addEventListener("pagehide", onLeave);
  line.onmessage = ({ data }) => handle(data).catch(fail);
  post({ type: "offer", lender, source });
}
