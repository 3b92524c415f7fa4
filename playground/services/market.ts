export const tickMs = 100;

/** The market has ticked since 1970, so every backend agrees on every tick and none has to remember one. */
export function latestSequence(): number {
  return Math.floor(Date.now() / tickMs);
}

/** Slow swings with quicker, smaller ones on top. */
export function priceAt(sequence: number): number {
  let price = 128;
  for (let period = 1; period <= 1024; period *= 2) price += 0.16 * Math.sqrt(period) * wave(sequence, period);
  return Math.round(price * 100) / 100;
}

/** Moves from one random height to the next, once a period. */
function wave(sequence: number, period: number): number {
  const step = Math.floor(sequence / period);
  const along = (sequence % period) / period;
  return noise(step + period) * (1 - along) + noise(step + period + 1) * along;
}

/** A number from -1 to 1 that depends on nothing but the seed. */
function noise(seed: number): number {
  let bits = seed;
  for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  return bits / 2 ** 31;
}
