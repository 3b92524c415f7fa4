import type { ReactNode } from "react";
import { Figures } from "../../ui/figures.tsx";
import { formatCount } from "../../ui/format.ts";
import { Outcome } from "../../ui/outcome.tsx";
import { Chart } from "./chart.tsx";
import type { Quote } from "./tape.ts";
import { type Feed, useFeed } from "./use-feed.ts";
import { useProgress } from "./use-progress.ts";
import "./ticker.css";

const stateNames = { connecting: "Connecting", open: "Live", reconnecting: "Reconnecting", closed: "Closing" };

export function Ticker(): ReactNode {
  const feed = useFeed();
  const { call, tape, state, paused, cut, heavy, set } = feed;
  const stopped = call.phase === "done";
  const progress = useProgress(feed.id, paused && !cut && !stopped);

  return (
    <div className="card">
      <div>
        <Headline quotes={tape.quotes} />
        <Chart quotes={tape.quotes} empty={stopped ? "No ticks arrived." : "Waiting for the first tick…"} />
      </div>
      <div className="bar">
        <Outcome
          call={call}
          running={paused ? "Paused" : stateNames[state]}
          tone={paused || state !== "open" ? "waiting" : "live"}
        />
        <button type="button" disabled={stopped} onClick={() => set({ paused: !paused, heavy: false })}>
          {paused ? "Continue" : "Pause"}
        </button>
        <button type="button" disabled={stopped || !paused || heavy} onClick={() => set({ heavy: true })}>
          Fill the buffers
        </button>
        <button type="button" disabled={stopped} onClick={() => set({ cut: !cut })}>
          {cut ? "Mend the connection" : "Cut the connection"}
        </button>
        <button type="button" onClick={stopped ? feed.restart : call.cancel}>
          {stopped ? "Start again" : "Cancel"}
        </button>
      </div>
      <Figures
        values={{
          Read: formatCount(tape.read),
          Gaps: tape.gaps,
          Repeats: tape.repeats,
          "In buffers": progress && tape.last ? formatCount(progress.sent - tape.last) : undefined,
          "Held at server": progress && formatCount(progress.latest - progress.sent),
        }}
      />
      <p className="body muted">{explain(feed)}</p>
    </div>
  );
}

function Headline({ quotes }: { quotes: Quote[] }): ReactNode {
  const last = quotes.at(-1);
  const change = last ? (last.price / quotes[0].price - 1) * 100 : 0;
  return (
    <div className="headline">
      <span className="caption">LANE · an invented share</span>
      <strong>{last?.price.toFixed(2) ?? "–"}</strong>
      {last && (
        <span
          className={change < 0 ? "down" : "up"}
        >{`${change < 0 ? "▼" : "▲"} ${Math.abs(change).toFixed(2)}%`}</span>
      )}
      <span className="legend">Delivered late</span>
    </div>
  );
}

function explain({ call, cut, paused, heavy }: Feed): string {
  if (call.phase === "done") return "The stream has ended, and its request is closed.";
  if (cut) return "The page tries again with backoff, and each time asks for what follows the last tick that it read.";
  if (paused && heavy)
    return "Each tick is now 256 KiB. Once the buffers are full, the server has to wait: backpressure.";
  if (paused) return "The page has stopped reading. Ticks this small would take hours to fill the buffers on the way.";
  return "Ten ticks a second. The page checks every sequence number for gaps and repeats.";
}
