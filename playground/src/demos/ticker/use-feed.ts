import { type ResumeState, resume } from "protolane";
import { useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import type { Tick } from "../../../proto/ticker.proto";
import { sleep } from "../../../shared/sleep.ts";
import { useClientsWith } from "../../connection/use-clients.ts";
import { type Call, useCall } from "../../ui/use-call.ts";
import { Cable } from "./cable.ts";
import { append, blankTape, type Tape } from "./tape.ts";

export interface Switches {
  paused: boolean;
  cut: boolean;
  /** Whether the server pads its ticks. A change reopens the stream where it left off. */
  heavy: boolean;
}

export interface Feed extends Switches {
  id: string;
  call: Call;
  state: ResumeState;
  tape: Tape;
  set(change: Partial<Switches>): void;
  restart(): void;
}

const allOff: Switches = { paused: false, cut: false, heavy: false };

/** Watches the ticker for as long as the component is on the page. */
export function useFeed(): Feed {
  const clientsWith = useClientsWith();
  const call = useCall();
  const [id] = useState(() => `${Math.random()}`);
  const [cable] = useState(() => new Cable());
  const { ticker } = useMemo(() => clientsWith({ fetch: cable.fetch }), [clientsWith, cable]);
  const [switches, setSwitches] = useState(allOff);
  const [state, setState] = useState<ResumeState>("connecting");
  const [tape, setTape] = useState(blankTape);
  const newest = useRef(tape);
  const paused = useRef(false);

  function draw(tick: Tick): void {
    newest.current = append(newest.current, tick);
    // A backlog arrives much faster than the screen can show it, and this renders once a frame.
    requestAnimationFrame(() => setTape(newest.current));
  }

  async function watch(signal: AbortSignal, heavy: boolean, from?: bigint): Promise<void> {
    // #region call
    const ticks = resume<Tick>(
      (last, options) => {
        const after = last?.sequence ?? from;
        return ticker.watch({ id, after, heavy }, options);
      },
      { signal, onState: setState, maxBackoffMs: 1000 },
    );

    for await (const tick of ticks) {
      // Nothing is read while the loop's body waits.
      while (paused.current) await sleep(50, signal);
      draw(tick);
    }
    // #endregion
  }

  function set(change: Partial<Switches>): void {
    const next = { ...switches, ...change };
    setSwitches(next);
    paused.current = next.paused;
    if (next.cut) cable.cut();
    else cable.mend();
    if (next.heavy !== switches.heavy) call.start((signal) => watch(signal, next.heavy, newest.current.last));
  }

  function restart(): void {
    set(allOff);
    newest.current = blankTape();
    setTape(newest.current);
    call.start((signal) => watch(signal, false));
  }

  const arrive = useEffectEvent(restart);
  useEffect(() => arrive(), []);

  return { ...switches, id, call, state, tape, set, restart };
}
