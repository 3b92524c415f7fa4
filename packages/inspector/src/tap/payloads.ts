import { encodeBase64 } from "../../../protocol/src/index.ts";

/** gRPC's usual limit on a message. Of a larger one, only the size is recorded. */
export const MAX_PAYLOAD_BYTES = 4 * 2 ** 20;

const BURST_BYTES = 12 * 2 ** 20;
const BYTES_PER_MS = 2 ** 20 / 1000;

/** What large messages and long streams leave over, so that the small calls beside them stay readable. */
const RESERVE_BYTES = 2 * 2 ** 20;

let allowance = BURST_BYTES;
let countedAt = 0;

/** Whether to copy a call's `index`th message. Copying takes the app's time, so a bulk transfer is only sampled. */
export function mayKeep(size: number, index: number): boolean {
  const now = performance.now();
  allowance = Math.min(BURST_BYTES, allowance + (now - countedAt) * BYTES_PER_MS);
  countedAt = now;
  const isBulk = size > 2 ** 14 || index >= 100;
  if (size > MAX_PAYLOAD_BYTES || size + (isBulk ? RESERVE_BYTES : 0) > allowance) return false;
  allowance -= size;
  return true;
}

/** By the browser's own encoder where there is one, which is many times faster. */
export function toBase64(bytes: Uint8Array & { toBase64?(): string }): string {
  return bytes.toBase64?.() ?? encodeBase64(bytes);
}
