import type { Call } from "./call.ts";
import { createHistory } from "./history.ts";

const FLUSH_MS = 50;
const HIGH_WATER_BYTES = 2 ** 20;
const OPEN = 1;

/** What a browser's WebSocket and the `ws` package's have in common. */
export interface Socket {
  readyState: number;
  bufferedAmount: number;
  send(text: string): void;
}

export interface Outbox {
  add(update: Call): void;
  /** Sends what waits, if the socket has room. */
  flush(): void;
  remove(test: (call: Call) => boolean): void;
}

/** Sends updates in batches. While the other end is slow or away, they wait in a history, which drops the oldest. */
export function createOutbox(socketOf: () => Socket | undefined): Outbox {
  const waiting = createHistory();
  let isScheduled = false;

  function schedule(): void {
    if (isScheduled) return;
    isScheduled = true;
    setTimeout(() => {
      isScheduled = false;
      flush();
    }, FLUSH_MS);
  }

  function flush(): void {
    const socket = socketOf();
    if (socket?.readyState !== OPEN) return;
    if (socket.bufferedAmount > HIGH_WATER_BYTES) {
      schedule();
      return;
    }
    const calls = waiting.take();
    if (calls.length > 0) socket.send(JSON.stringify({ type: "calls", calls }));
  }

  return {
    flush,
    remove: waiting.remove,
    add(update) {
      waiting.add(update);
      schedule();
    },
  };
}
