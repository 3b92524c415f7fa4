import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Call, isFromServer } from "../../calls/call.ts";
import { formatBytes, formatClock, formatCount, formatMs } from "../format.ts";
import { Status } from "../parts/badges.tsx";

interface CallListProps {
  calls: Call[];
  selectedId: string | undefined;
  /** `opens` is for a click or Enter, which on a phone leave the list. The arrow keys do not. */
  onSelect(call: Call, opens: boolean): void;
}

const elementId = (id: string): string => `call-${id.replaceAll(" ", "_")}`;

export function CallList({ calls, selectedId, onSelect }: CallListProps): JSX.Element {
  const at = calls.findIndex(({ id }) => id === selectedId);

  function onKeyDown(event: KeyboardEvent): void {
    const moves: Record<string, number> = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: Infinity, Enter: at };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const call = calls[Math.max(0, Math.min(calls.length - 1, moves[event.key]))];
    onSelect(call, event.key === "Enter");
    document.getElementById(elementId(call.id))?.scrollIntoView({ block: "nearest" });
  }

  // As the button goes down, because in busy traffic another call is there by the time that it comes up.
  function onMouseDown({ target, button }: MouseEvent): void {
    const row = (target as Element).closest("[role=option]");
    const call = calls.find(({ id }) => elementId(id) === row?.id);
    if (call && button === 0) onSelect(call, true);
  }

  return (
    <div
      class="calls scroll"
      role="listbox"
      aria-label="Calls"
      tabIndex={0}
      aria-activedescendant={at < 0 ? undefined : elementId(calls[at].id)}
      onKeyDown={onKeyDown}
      onMouseDown={onMouseDown}
    >
      {calls.map((call) => (
        <CallRow key={call.id} call={call} isSelected={call.id === selectedId} />
      ))}
    </div>
  );
}

function CallRow({ call, isSelected }: { call: Call; isSelected: boolean }): JSX.Element {
  return useMemo(() => {
    const [service, name] = call.method.split("/");
    const { sent, received, outcome } = call;
    const isStream = sent.count > 1 || received.count > 1;
    const origin = isFromServer(call)
      ? "from the server"
      : call.source.startsWith("inspector")
        ? "from Explore"
        : service;
    const figures = [
      isStream && formatCount(sent.count + received.count, "message"),
      formatBytes(sent.bytes + received.bytes),
      outcome && formatMs(outcome.ms),
    ];
    return (
      // biome-ignore lint/a11y/useFocusableInteractive: the list keeps the focus, and names its active option
      <div class="call" role="option" id={elementId(call.id)} aria-selected={isSelected}>
        <b>{name}</b>
        <Status call={call} />
        <span>
          {formatClock(call.startedAt)} · {origin}
        </span>
        <span>{figures.filter(Boolean).join(" · ")}</span>
      </div>
    );
  }, [call, isSelected]);
}
