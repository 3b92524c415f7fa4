import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import type { Point, RouteNote } from "../../../proto/route_guide.proto";
import { toPoint } from "../../../shared/geo.ts";
import { Queue } from "../../../shared/queue.ts";
import { useClients } from "../../connection/use-clients.ts";
import { Atlas } from "../../map/atlas.tsx";
import { Pins, Spot } from "../../map/marks.tsx";
import { formatPoint } from "../../map/projection.ts";
import { Outcome } from "../../ui/outcome.tsx";
import { useCall } from "../../ui/use-call.ts";
import "./route-guide.css";

type Draft = { location: Point; message: string };

export function Chat(): ReactNode {
  const { guide } = useClients();
  const call = useCall();
  const outbox = useRef<Queue<Draft>>(undefined);
  const [location, setLocation] = useState(() => toPoint([2 + Math.random() * 22, 46 + Math.random() * 5]));
  const [heard, setHeard] = useState<RouteNote[]>([]);

  async function talk(signal: AbortSignal): Promise<void> {
    // #region call
    // The form pushes notes into this async iterable.
    const notes = new Queue<Draft>();
    outbox.current = notes;

    for await (const note of guide.routeChat(notes, { signal })) {
      setHeard((heard) => [...heard, note]);
    }
    // #endregion
  }

  function send(form: FormData): void {
    const message = `${form.get("message")}`.trim();
    if (message) outbox.current?.push({ location, message });
  }

  const arrive = useEffectEvent(() => call.start(talk));
  useEffect(() => arrive(), []);

  const latestAtEachPlace = new Map(heard.map((note) => [note.location && formatPoint(note.location), note]));
  return (
    <div className="card">
      <Atlas onPick={setLocation}>
        <Spot point={location} radius={9} />
        <Pins features={[...latestAtEachPlace.values()].map((note) => ({ ...note, name: note.message }))} />
      </Atlas>
      <form className="bar" action={send}>
        <Outcome call={call} running="Open" />
        <input name="message" aria-label="Note" placeholder="Say something" maxLength={60} autoComplete="off" />
        {call.phase === "done" ? (
          <button type="button" className="primary" onClick={() => call.start(talk)}>
            Join again
          </button>
        ) : (
          <button type="submit" className="primary">
            Send
          </button>
        )}
        <a href={window.location.href} target="_blank" rel="noreferrer">
          Open a second tab
        </a>
      </form>
      <div className="body notes" role="log" aria-label="Notes">
        {heard.length === 0 && <p className="muted">Nobody has said anything since you joined.</p>}
        {heard.map((note, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the list only grows
          <p key={index}>
            <span className="mono muted">{note.location && formatPoint(note.location)}</span> {note.message}
          </p>
        ))}
      </div>
    </div>
  );
}
