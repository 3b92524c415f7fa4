import { ConnectError } from "@connectrpc/connect";
import type { Wire, WireRequest } from "../../../client/src/index.ts";
import { createQueue } from "../../../protocol/src/index.ts";
import { randomId } from "../calls/call.ts";
import { RELAY_NAME, type ToApp, type ToPage, type Wanted } from "../calls/relay.ts";

type Offer = ToPage & { type: "offer" };

/** How long an app has to answer. It takes a few milliseconds, unless it is busy or stopped in a debugger. */
const WAIT_MS = 4000;

/** The wait on plain HTTP away from localhost, where there are no locks to tell whether any app is open. */
const BLIND_WAIT_MS = 500;

/** A wire of the app, good for one call, and the page or worker that has it. Nothing if no open page has one. */
export async function borrowWire(wanted: Omit<Wanted, "line">): Promise<{ wire: Wire; source: string } | undefined> {
  const line = new BroadcastChannel(`${RELAY_NAME} ${randomId()}`);
  const inbox = createQueue<ToPage>();
  const messages = inbox[Symbol.asyncIterator]();
  line.onmessage = ({ data }) => inbox.push(data);
  const offer = await firstOffer({ ...wanted, line: line.name }, messages, inbox.end);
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
      if (value.type === "failure") throw new ConnectError(value.message, value.code);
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

  if (!offer) return void hangUp();
  return {
    source: offer.source,
    async wire({ url, method, header, body, text, signal, readMaxBytes }) {
      signal.addEventListener("abort", hangUp);
      addEventListener("pagehide", hangUp);
      post({ type: "open", lender: offer.lender, request: { url, method, text, readMaxBytes }, header: [...header()] });
      // If the body throws, the channel has failed the call already.
      sendBody(body).catch(() => {});
      const { header: fields, http } = await receive("response");
      return { header: new Headers(fields), http, read };
    },
  };
}

async function firstOffer(
  wanted: Wanted,
  answers: AsyncIterator<ToPage>,
  giveUp: () => void,
): Promise<Offer | undefined> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  const apps = locks?.held?.filter(({ name }) => name === RELAY_NAME).length ?? Infinity;
  const everyone = new BroadcastChannel(RELAY_NAME);
  everyone.postMessage(wanted);
  everyone.close();

  const timer = setTimeout(giveUp, locks ? WAIT_MS : BLIND_WAIT_MS);
  let answer: ToPage | undefined = { type: "decline" };
  for (let asked = 0; asked < apps && answer?.type === "decline"; asked++) answer = (await answers.next()).value;
  clearTimeout(timer);
  return answer?.type === "offer" ? answer : undefined;
}
