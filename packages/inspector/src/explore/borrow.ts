import { ConnectError } from "@connectrpc/connect";
import type { Wire, WireRequest } from "../../../client/src/wire.ts";
import { randomId } from "../calls/call.ts";
import { createQueue } from "../calls/queue.ts";
import { type Failure, RELAY_NAME, type ToApp, type ToPage, type Wanted } from "../calls/relay.ts";

/** How long an app has to offer its channel. An open page answers within a few milliseconds. */
const WAIT_MS = 300;

/** A wire of the app, good for one call, and the page or worker that has it. Nothing if no open page has one. */
export async function borrowWire(wanted: Omit<Wanted, "line">): Promise<{ wire: Wire; source: string } | undefined> {
  const line = new BroadcastChannel(`${RELAY_NAME} ${randomId()}`);
  const inbox = createQueue<ToPage>();
  const messages = inbox[Symbol.asyncIterator]();
  line.onmessage = ({ data }) => inbox.push(data);
  const everyone = new BroadcastChannel(RELAY_NAME);
  everyone.postMessage({ ...wanted, line: line.name } satisfies Wanted);
  everyone.close();

  const timer = setTimeout(inbox.end, WAIT_MS);
  const offer: ToPage | undefined = (await messages.next()).value;
  clearTimeout(timer);
  let isOpen = true;

  function post(message: ToApp): void {
    if (isOpen) line.postMessage(message);
  }

  function hangUp(): void {
    post({ type: "abort" });
    isOpen = false;
    line.close();
    removeEventListener("pagehide", hangUp);
  }

  async function receive<Type extends ToPage["type"]>(type: Type): Promise<ToPage & { type: Type }> {
    for (;;) {
      const { value } = await messages.next();
      if (value.type === "failure") throw toError(value.failure);
      if (value.type === type) return value;
    }
  }

  async function sendBody(body: WireRequest["body"]): Promise<void> {
    for await (const frame of body) post({ type: "frame", frame });
    post({ type: "frame" });
  }

  async function read(): Promise<Uint8Array | undefined> {
    post({ type: "read" });
    const { chunk } = await receive("chunk");
    if (!chunk) hangUp();
    return chunk;
  }

  if (offer?.type !== "offer") return void hangUp();
  return {
    source: offer.source,
    async wire({ url, header, body, signal, readMaxBytes }) {
      signal.addEventListener("abort", hangUp);
      addEventListener("pagehide", hangUp);
      post({ type: "open", lender: offer.lender, url, header: [...header()], readMaxBytes });
      // If the body throws, the channel has failed the call already.
      sendBody(body).catch(() => {});
      const { header: fields, text, fault } = await receive("response");
      return { header: new Headers(fields), text, fault: fault && toError(fault), read };
    },
  };
}

function toError({ message, code, metadata }: Failure): ConnectError {
  return new ConnectError(message, code, metadata);
}
