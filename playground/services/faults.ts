import { Code, ConnectError, type ServiceImpl } from "@connectrpc/connect";
import type { Faults } from "../proto/faults.proto";
import { sleep } from "../shared/sleep.ts";

const attemptsById = new Map<string, number>();

export const faults: ServiceImpl<typeof Faults> = {
  async work({ durationMs }, { signal }) {
    await sleep(durationMs, signal);
    return {};
  },

  async flake({ id, failures }, { signal }) {
    const attempt = (attemptsById.get(id) ?? 0) + 1;
    attemptsById.set(id, attempt);
    setTimeout(() => attemptsById.delete(id), 60_000);
    await sleep(120, signal);
    if (attempt <= failures) throw new ConnectError(`Attempt ${attempt} found the server busy.`, Code.Unavailable);
    return {};
  },
};
