import { timestampFromMs } from "@bufbuild/protobuf/wkt";
import { Code, ConnectError, type ServiceImpl } from "@connectrpc/connect";
import type { Ticker } from "../proto/ticker.proto";
import { sleep } from "../shared/sleep.ts";
import { latestSequence, priceAt, tickMs } from "./market.ts";

const historyTicks = 240;
const watches = new Map<string, { sent: number }>();

export const ticker: ServiceImpl<typeof Ticker> = {
  async *watch({ id, after, heavy }, { signal }) {
    const watch = { sent: after === undefined ? latestSequence() - historyTicks : Number(after) };
    const padding = new Uint8Array(heavy ? 256 * 1024 : 0);
    watches.set(id, watch);
    try {
      while (true) {
        while (watch.sent >= latestSequence()) await sleep(tickMs - (Date.now() % tickMs), signal);
        const sequence = ++watch.sent;
        // While the caller has no room, the server waits on this line.
        yield {
          sequence: BigInt(sequence),
          time: timestampFromMs(sequence * tickMs),
          price: priceAt(sequence),
          padding,
        };
      }
    } finally {
      // A caller that reconnected may have taken the name over.
      if (watches.get(id) === watch) watches.delete(id);
    }
  },

  getProgress({ id }) {
    const watch = watches.get(id);
    if (!watch) throw new ConnectError("No watch with this id is open.", Code.NotFound);
    return { latest: BigInt(latestSequence()), sent: BigInt(watch.sent) };
  },
};
