const UNIT_MS: Record<string, number> = { m: 1, S: 1e3, M: 6e4, H: 36e5 };

/** No client of ours writes these, so they are kept out of its bundle. */
const FINER_UNIT_MS: Record<string, number> = { n: 1e-6, u: 1e-3 };

/**
 * A `grpc-timeout` value: at most eight digits, in the finest unit that fits, rounded up so that the server never gives
 * up first. `undefined` for a time too long to write, such as `Infinity`.
 */
export function formatTimeout(ms: number): string | undefined {
  for (const unit in UNIT_MS) {
    const amount = Math.max(1, Math.ceil(ms / UNIT_MS[unit]));
    if (amount < 1e8) return amount + unit;
  }
  return undefined;
}

/** The milliseconds in a `grpc-timeout` value, or `undefined` if it is not one. */
export function parseTimeout(value: string): number | undefined {
  const match = /^(\d{1,8})([numSMH])$/.exec(value);
  return match ? Number(match[1]) * (UNIT_MS[match[2]] ?? FINER_UNIT_MS[match[2]]) : undefined;
}
