import { useMemo, useState } from "preact/hooks";
import { type Call, isFromServer } from "../../calls/call.ts";
import { type Draft, draftTransport } from "../../explore/draft.ts";
import { loadRequest, saveRequest } from "../../explore/saved.ts";
import type { Method } from "../../messages/catalog.ts";
import { requestTemplate } from "../../messages/template.ts";
import { relativeTo } from "../../snippets/channel-code.ts";
import { useReader } from "../context.ts";

/** A captured call on its way from Traffic to Explore. */
export interface Handover {
  call: Call;
  sendsAtOnce: boolean;
  isTaken?: boolean;
}

export interface DraftState {
  /** With all that was not changed filled in. */
  draft: Required<Draft>;
  /** Changes the request, and saves it. */
  change(changes: Draft): void;
  /** Shows another request. The saved one stays until this is changed. */
  show(draft: Draft): void;
  /** What the reader should know about the saving. */
  warning?: string;
}

/** The requests with their credentials, which last as long as the page. */
const typed = new Map<string, Draft>();

export function useDraft(method: Method, calls: Call[]): DraftState {
  const { catalog } = useReader();
  const [state, setState] = useState(() => open(method.name));
  const template = useMemo(() => requestTemplate(method.desc), [method]);

  function change(changes: Draft): void {
    const draft = { ...state.draft, ...changes };
    typed.set(method.name, draft);
    try {
      saveRequest(localStorage, method.name, draft, catalog.redacted);
      setState({ draft, warning: open(method.name).warning });
    } catch (error) {
      setState({ draft, warning: `This request will not survive a reload: ${(error as Error).message}` });
    }
  }

  const model = latestLike(method, calls);
  const { body = template, metadata = [], deadline = "", baseUrl } = state.draft;
  return {
    draft: {
      ...{ body, metadata, deadline },
      baseUrl: baseUrl ?? (model ? relativeTo(location.origin, model.baseUrl) : "/"),
      ...draftTransport(state.draft, method, model),
    },
    change,
    show: (draft) => setState({ ...state, draft }),
    warning: state.warning,
  };
}

function open(method: string): { draft: Draft; warning?: string } {
  try {
    const { draft, unreadable } = loadRequest(localStorage, method);
    const warning = `This release cannot read a saved request. It stays in localStorage as ${unreadable.join(", ")}.`;
    return { draft: typed.get(method) ?? draft, warning: unreadable.length > 0 ? warning : undefined };
  } catch {
    return { draft: typed.get(method) ?? {}, warning: "The browser keeps this page from saving requests." };
  }
}

/** A browser's latest call to this method, else to its service, else to any: it tells where the server is. */
function latestLike({ name, service }: Method, calls: Call[]): Call | undefined {
  const fromApp = calls.filter((call) => !call.source.startsWith("inspector") && !isFromServer(call));
  return (
    fromApp.findLast(({ method }) => method === name) ??
    fromApp.findLast(({ method }) => method.startsWith(`${service.desc.typeName}/`)) ??
    fromApp.at(-1)
  );
}
