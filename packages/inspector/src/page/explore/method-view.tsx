import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { baseUrlMistake, type Draft, deadlineMistake, draftOf, metadataMistake } from "../../explore/draft.ts";
import type { Request } from "../../explore/send.ts";
import type { Method } from "../../messages/catalog.ts";
import { isSecretHeader } from "../../messages/credentials.ts";
import { type Parsed, parseMessages } from "../../messages/parse.ts";
import { streamsRequests } from "../../messages/template.ts";
import { CallView } from "../call/call-view.tsx";
import { useReader } from "../context.ts";
import type { Feed } from "../feed.ts";
import { Kind } from "../parts/badges.tsx";
import { Icon } from "../parts/icon.tsx";
import { Editor } from "./editor.tsx";
import { CallSettings, MetadataEditor } from "./settings.tsx";
import { Comment, TypeDoc } from "./type-doc.tsx";
import { type Handover, useDraft } from "./use-draft.ts";
import { type SendingState, useSending } from "./use-sending.ts";

interface MethodViewProps {
  feed: Feed;
  method: Method;
  handover: Handover | undefined;
}

export function MethodView({ feed, method, handover }: MethodViewProps): JSX.Element {
  const { catalog } = useReader();
  const { desc, service } = method;
  const { draft, change, show, warning } = useDraft(method, feed.history.list());
  const sending = useSending(feed);
  const [isPartial, setPartial] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const response = useRef<HTMLElement>(null);
  const parsed = useMemo(() => parseBody(draft.body, method), [draft.body, method]);

  useEffect(() => {
    if (!handover || handover.isTaken || handover.call.method !== method.name) return;
    handover.isTaken = true;
    const captured = draftOf(handover.call, method, location.origin);
    const whole = { ...draft, ...captured.draft, body: captured.draft.body ?? draft.body };
    show(whole);
    setPartial(!captured.isWhole);
    const request = toRequest(whole, parseBody(whole.body, method), method);
    if (!request || !handover.sendsAtOnce || !captured.isWhole) return;
    sending.start(request);
    // The replay of an upload is over when its messages are sent. A conversation may go on.
    if (desc.methodKind === "client_streaming") sending.end();
  }, [handover]);

  // On a narrow screen the response is below the fold.
  useEffect(() => {
    if (sending.call) response.current?.querySelector(".facts")?.scrollIntoView({ block: "nearest" });
  }, [sending.call?.id]);

  useLayoutEffect(() => {
    function sendOnShortcut(event: KeyboardEvent): void {
      // Explore stays mounted while Traffic is open.
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || form.current?.closest("[hidden]")) return;
      // On a link, the browser would open a new tab.
      event.preventDefault();
      form.current?.requestSubmit();
    }
    addEventListener("keydown", sendOnShortcut);
    return () => removeEventListener("keydown", sendOnShortcut);
  }, []);

  function submit(event: Event): void {
    event.preventDefault();
    const request = toRequest(draft, parsed, method);
    if (!request) form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
    else if (sending.phase === "open") sending.send(request.messages);
    else sending.start(request);
  }

  return (
    <>
      <div class="heading">
        <div>
          <h2>
            {desc.name} <Kind method={desc} /> {desc.deprecated && <span class="kind">deprecated</span>}
          </h2>
          <p class="quiet">{service.desc.typeName}</p>
          <Comment text={catalog.comment(desc.parent.file, `${service.desc.typeName}.${desc.name}`)} />
        </div>
      </div>
      <div class="columns">
        <form ref={form} aria-label="Request" onSubmit={submit}>
          <div class="section-head">
            <h3>{streamsRequests(desc) ? "Requests" : "Request"}</h3>
            <button type="button" class="link" onClick={() => change({ body: undefined })}>
              Reset to template
            </button>
          </div>
          {warning && <p class="note warning">{warning}</p>}
          {isPartial && <p class="note warning">Some of this call's request was not kept. Check it before you send.</p>}
          <Editor text={draft.body} mistakes={parsed.mistakes} onChange={(body) => change({ body })} />
          <CallSettings draft={draft} method={desc} onChange={change} />
          <MetadataEditor metadata={draft.metadata} onChange={(metadata) => change({ metadata })} />
          <Buttons sending={sending} />
        </form>
        <section ref={response} aria-label="Response">
          <div class="section-head">
            <h3>Response</h3>
            <span class="quiet">{sending.call?.source.replace(/^inspector,? ?/, "")}</span>
          </div>
          {sending.call ? (
            <CallView key={sending.call.id} call={sending.call} method={method} knowsRequest />
          ) : (
            <p class="placeholder" role="status">
              {sending.refusal ?? (sending.phase === "idle" ? "Send the request to see its response." : "Sending…")}
            </p>
          )}
        </section>
      </div>
      <Reference method={method} />
    </>
  );
}

function Buttons({ sending: { phase, end, cancel } }: { sending: SendingState }): JSX.Element {
  return (
    <div class="actions send">
      <button type="submit" class="primary" aria-keyshortcuts="Control+Enter Meta+Enter">
        <Icon name="play" /> {phase === "open" ? "Send more" : "Send"}
      </button>
      {phase === "open" && (
        <button type="button" onClick={end}>
          End stream
        </button>
      )}
      {phase !== "idle" && (
        <button type="button" onClick={cancel}>
          <Icon name="close" /> Cancel
        </button>
      )}
      <span class="quiet wide-only" aria-hidden="true">
        <kbd>{/Mac/.test(navigator.userAgent) ? "⌘" : "Ctrl"}</kbd> <kbd>Enter</kbd>
      </span>
    </div>
  );
}

function Reference({ method }: { method: Method }): JSX.Element {
  const { input, output, parent } = method.desc;
  const about = useReader().catalog.comment(parent.file, parent.typeName);
  return useMemo(
    () => (
      <div class="columns reference">
        <TypeDoc title="Takes" type={input} />
        <TypeDoc title="Returns" type={output} />
        {about && (
          <section>
            <h3>About {parent.name}</h3>
            <Comment text={about} />
          </section>
        )}
      </div>
    ),
    [method],
  );
}

function parseBody(body: string, { desc, service }: Method): Parsed {
  return parseMessages(body, desc.input, service.registry(), streamsRequests(desc));
}

/** Nothing if the request has a mistake. */
function toRequest(draft: Required<Draft>, { messages, mistakes }: Parsed, method: Method): Request | undefined {
  const { baseUrl, protocol, encoding, wire, restMetadata, deadline } = draft;
  const isFaulty = draft.metadata.some(metadataMistake) || deadlineMistake(deadline) || baseUrlMistake(baseUrl);
  if (isFaulty || mistakes.length > 0) return undefined;
  // A credential that was not saved has left its name behind.
  const metadata = draft.metadata.filter((field) => field[0] && (field[1] || !isSecretHeader(field)));
  return {
    method,
    messages,
    baseUrl,
    protocol,
    encoding,
    wire,
    restMetadata,
    metadata,
    timeoutMs: Number(deadline) || undefined,
  };
}
