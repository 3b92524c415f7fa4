import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Call } from "../../calls/call.ts";
import { MAX_CALLS } from "../../calls/history.ts";
import type { Feed } from "../feed.ts";
import { formatCount, formatProtocol, statusName, statusTone } from "../format.ts";
import { Empty } from "../parts/empty.tsx";
import { Icon } from "../parts/icon.tsx";
import { matches, Search } from "../parts/search.tsx";
import { Split } from "../parts/split.tsx";
import { usePause } from "../parts/use-pause.ts";
import { CallDetail } from "./call-detail.tsx";
import { CallList } from "./call-list.tsx";

const groups = { All: undefined, Running: "running", Failed: "failed" };

interface TrafficProps {
  feed: Feed;
  onExplore(call: Call, sendsAtOnce: boolean): void;
}

export function Traffic({ feed, onExplore }: TrafficProps): JSX.Element {
  const [query, setQuery] = useState("");
  const [group, setGroup] = useState<string>();
  const [choice, setChoice] = useState<{ call: Call; opens: boolean }>();
  const { value: all, isPaused, pause } = usePause(feed.history.list(), (calls) => calls);
  const calls = all
    .filter((call) => (!group || statusTone(call) === group) && matches(query, searchText(call)))
    .reverse()
    .sort((a, b) => b.startedAt - a.startedAt);

  // The chosen call stays on show, as it last was, after the history has dropped it.
  const last = useRef<Call | undefined>(undefined);
  const kept = last.current?.id === choice?.call.id ? last.current : choice?.call;
  const selected = choice && (feed.history.get(choice.call.id) ?? kept);
  last.current = selected;

  function clear(): void {
    feed.clear();
    pause(false);
    if (selected?.outcome) setChoice(undefined);
  }

  const list = (
    <>
      <div class="toolbar">
        <Search label="Filter calls" value={query} onChange={setQuery} />
        <button type="button" title="Pause the list" aria-pressed={isPaused} onClick={() => pause(!isPaused)}>
          <Icon name="pause" />
          <span class="unseen">Pause the list</span>
        </button>
        <button type="button" title="Clear the calls that have ended" onClick={clear}>
          <Icon name="trash" /> Clear
        </button>
      </div>
      <div class="toolbar second">
        {Object.entries(groups).map(([name, tone]) => (
          <button key={name} type="button" class="chip" aria-pressed={tone === group} onClick={() => setGroup(tone)}>
            {name}
          </button>
        ))}
        <span class="count quiet">
          {isPaused && "Paused · "}
          {calls.length < all.length && `${calls.length} of `}
          {all.length === MAX_CALLS && "the latest "}
          {formatCount(all.length, "call")}
        </span>
      </div>
      {calls.length > 0 ? (
        <CallList calls={calls} selectedId={selected?.id} onSelect={(call, opens) => setChoice({ call, opens })} />
      ) : (
        <NoCalls feed={feed} isFiltered={all.length > 0} />
      )}
    </>
  );

  return (
    <Split
      class={all.length === 0 && !selected ? "traffic unused" : "traffic"}
      list={list}
      listName="All calls"
      detailName="Call"
      showsDetail={choice?.opens ?? false}
      onBack={() => setChoice(choice && { ...choice, opens: false })}
    >
      {selected ? (
        <CallDetail call={selected} onExplore={onExplore} />
      ) : (
        <Empty icon="search" title="No call selected">
          <p>Choose a call to read its messages, replay it, or copy it as code or as a mock.</p>
          <p>
            <kbd>/</kbd> filters, and <kbd>↑</kbd> <kbd>↓</kbd> move through the list.
          </p>
        </Empty>
      )}
    </Split>
  );
}

function searchText(call: Call): string {
  return [
    call.method,
    statusName(call),
    call.outcome?.message,
    formatProtocol(call),
    call.http?.verb,
    call.wire,
    call.source,
  ].join(" ");
}

function NoCalls({ feed, isFiltered }: { feed: Feed; isFiltered: boolean }): JSX.Element {
  if (feed.connection === "connecting") return <Empty title="Connecting to the dev server" />;
  return isFiltered ? (
    <Empty icon="search" title="No call matches">
      <p>
        The filter looks at the method, status, error, protocol and source. A minus before a word leaves out what has
        it.
      </p>
    </Empty>
  ) : (
    <Empty icon="lanes" title="No calls yet">
      <p>
        Use{" "}
        <a href="../" target="_blank" rel="noopener">
          your app
        </a>
        , and its calls appear here as it makes them. Or send one from <a href="#explore">Explore</a>.
      </p>
    </Empty>
  );
}
