/** gRPC's usual limit on a message. Of a larger one, only the size is recorded. */
export const MAX_PAYLOAD_BYTES = 4 * 2 ** 20;

const BURST_BYTES = 16 * 2 ** 20;
const BYTES_PER_MS = 4096;

let allowance = BURST_BYTES;
let countedAt = 0;

/** Whether to copy a message of this size. Copying takes the app's time, so a bulk transfer is only sampled. */
export function mayKeep(size: number): boolean {
  const now = performance.now();
  allowance = Math.min(BURST_BYTES, allowance + (now - countedAt) * BYTES_PER_MS);
  countedAt = now;
  // Large messages leave a reserve, so that the small calls beside a bulk transfer stay readable.
  if (size > MAX_PAYLOAD_BYTES || size + (size > 4096 ? 2 ** 20 : 0) > allowance) return false;
  allowance -= size;
  return true;
}
