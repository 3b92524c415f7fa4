import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import type { Call, CapturedMessage } from "../../calls/call.ts";
import type { Method } from "../../messages/catalog.ts";
import { formatCount } from "../format.ts";
import { MessageRow } from "./message-row.tsx";

/** A long stream shows its first messages and its latest, and more of the latest on request. */
const FIRST = 3;
const LATEST = 12;
const MORE = 200;

interface MessagesProps {
  call: Call;
  method: Method | undefined;
  /** Leaves the first request closed, for a reader who has just typed it. */
  knowsRequest?: boolean;
}

export function Messages({ call, method, knowsRequest }: MessagesProps): JSX.Element {
  const [latest, setLatest] = useState(LATEST);
  /** A message that was opened stays in view while the stream moves on. */
  const [toggled, setToggled] = useState(new Map<number, { message: CapturedMessage; isOpen: boolean }>());
  const { messages } = call;

  const opened = [...toggled.values()].filter(({ isOpen }) => isOpen).map(({ message }) => message);
  const chosen = [...messages.slice(0, FIRST), ...messages.slice(-latest), ...opened];
  const shown = [...new Map(chosen.map((each) => [each.index, each])).values()].sort((a, b) => a.index - b.index);

  function isOpenAtFirst({ direction }: CapturedMessage): boolean {
    const streaming = direction === "sent" ? /client|bidi/ : /server|bidi/;
    const isSingle = method ? !streaming.test(method.desc.methodKind) : call[direction].count === 1;
    return isSingle && !(knowsRequest && direction === "sent");
  }

  function toggle(message: CapturedMessage, isOpen: boolean): void {
    setToggled((before) => new Map(before).set(message.index, { message, isOpen }));
  }

  function gapBetween(from: number, to: number): JSX.Element | false {
    if (to <= from) return false;
    const kept = messages.filter(({ index }) => index >= from && index < to).length;
    const lost = to - from - kept;
    return (
      <li class="gap">
        {formatCount(to - from, "more message")}
        {lost > 0 && (kept > 0 ? `, of which ${formatCount(kept)} are kept` : ", not kept")}
        {kept > 0 && (
          <button type="button" class="link" onClick={() => setLatest(latest + MORE)}>
            Show more
          </button>
        )}
      </li>
    );
  }

  if (call.sent.count + call.received.count === 0) return <p class="note">No messages{!call.outcome && " yet"}.</p>;
  return (
    <ol class="messages card" aria-label="Messages">
      {shown.map((message, at) => (
        <Fragment key={message.index}>
          {gapBetween(at > 0 ? shown[at - 1].index + 1 : 0, message.index)}
          <MessageRow
            message={message}
            encoding={call.encoding}
            method={method}
            isOpen={toggled.get(message.index)?.isOpen ?? isOpenAtFirst(message)}
            onToggle={toggle}
          />
        </Fragment>
      ))}
    </ol>
  );
}
