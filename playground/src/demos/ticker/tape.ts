import { timestampMs } from "@bufbuild/protobuf/wkt";
import type { Tick } from "../../../proto/ticker.proto";

export interface Quote {
  timeMs: number;
  price: number;
  /** Whether it was held up, by a pause or a cut. */
  late: boolean;
}

/** What the page has read. It checks the sequence numbers, and does not mend them. */
export interface Tape {
  /** When the opening history had been read. A tick from before then is old, and not late. */
  liveAtMs: number;
  /** The newest few, for the chart. */
  quotes: Quote[];
  last?: bigint;
  read: number;
  gaps: number;
  repeats: number;
}

const chartTicks = 240;
const lateMs = 500;

export function blankTape(): Tape {
  return { liveAtMs: Infinity, quotes: [], read: 0, gaps: 0, repeats: 0 };
}

export function append(tape: Tape, { sequence, time, price }: Tick): Tape {
  const nowMs = Date.now();
  const step = tape.last === undefined ? 1n : sequence - tape.last;
  const timeMs = time ? timestampMs(time) : nowMs;
  const late = timeMs > tape.liveAtMs && nowMs - timeMs > lateMs;
  return {
    liveAtMs: tape.read === chartTicks ? nowMs : tape.liveAtMs,
    quotes: [...tape.quotes, { timeMs, price, late }].slice(-chartTicks),
    last: sequence,
    read: tape.read + 1,
    gaps: tape.gaps + (step > 1n ? 1 : 0),
    repeats: tape.repeats + (step < 1n ? 1 : 0),
  };
}
