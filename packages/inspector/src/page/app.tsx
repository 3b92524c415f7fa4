import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Call } from "../calls/call.ts";
import { emptyCatalog, ReaderContext } from "./context.ts";
import { Explore } from "./explore/explore.tsx";
import type { Handover } from "./explore/use-draft.ts";
import type { Feed } from "./feed.ts";
import { formatCount } from "./format.ts";
import { Icon } from "./parts/icon.tsx";
import { hrefOf, useRoute } from "./route.ts";
import { Traffic } from "./traffic/traffic.tsx";

const connectionNames = { connecting: "Connecting", live: "Live", lost: "Offline" };

export function App({ feed }: { feed: Feed }): JSX.Element {
  const [, redraw] = useState({});
  const [isRevealed, setRevealed] = useState(false);
  const [handover, setHandover] = useState<Handover>();
  const route = useRoute();
  const { catalog = emptyCatalog, connection } = feed;
  const reader = useMemo(() => ({ catalog, isRevealed }), [catalog, isRevealed]);

  useLayoutEffect(() => {
    feed.onChange = () => redraw({});
    addEventListener("keydown", focusFilterOnSlash);
  }, []);

  function explore(call: Call, sendsAtOnce: boolean): void {
    setHandover({ call, sendsAtOnce });
    location.hash = hrefOf({ view: "explore", method: call.method });
  }

  return (
    <ReaderContext.Provider value={reader}>
      <header class="top">
        <h1>
          <img src="icon.svg" alt="" width="22" height="22" />
          <span class="wide-only">
            protolane <span class="quiet">inspector</span>
          </span>
        </h1>
        <nav aria-label="Views" class="tabs">
          {(["traffic", "explore"] as const).map((view) => (
            <a
              key={view}
              href={hrefOf(view === "traffic" ? { view } : { ...route, view })}
              aria-current={view === route.view && "page"}
            >
              {view === "traffic" ? "Traffic" : "Explore"}
            </a>
          ))}
        </nav>
        <span class={`connection ${connection}`} role="status">
          {connectionNames[connection]}
        </span>
        <button type="button" aria-pressed={isRevealed} onClick={() => setRevealed(!isRevealed)}>
          <Icon name="eye" />
          <span class="wide-only">Reveal credentials</span>
        </button>
      </header>
      <main>
        {connection === "lost" && (
          <p class="banner" role="alert">
            The dev server does not answer. Start it again, and this page will reconnect.
          </p>
        )}
        {catalog.problems.length > 0 && <Problems problems={catalog.problems} />}
        {/* Both stay mounted, so that a stream in Explore goes on while Traffic is open. */}
        <div class="view" hidden={route.view !== "traffic"}>
          <Traffic feed={feed} onExplore={explore} />
        </div>
        <div class="view" hidden={route.view !== "explore"}>
          <Explore feed={feed} route={route} handover={handover} />
        </div>
      </main>
    </ReaderContext.Provider>
  );
}

function Problems({ problems }: { problems: string[] }): JSX.Element {
  return (
    <details class="banner">
      <summary>
        {formatCount(problems.length, "mistake")} in the .proto files: {problems[0].split("\n")[0]}
      </summary>
      <pre>{problems.join("\n\n")}</pre>
    </details>
  );
}

function focusFilterOnSlash(event: KeyboardEvent): void {
  if (event.key !== "/" || (event.target as Element).matches("input, textarea, select")) return;
  event.preventDefault();
  document.querySelector<HTMLElement>(".view:not([hidden]) [type=search]")?.focus();
}
