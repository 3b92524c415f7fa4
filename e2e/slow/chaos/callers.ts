import assert from "node:assert/strict";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { read } from "../load/streams.ts";

// Each caller makes one call through `open`, and gives its status. `allowed` is what it may get while the backend is well.

let calls = 0;

/** Fails if a message is missing or out of place, or if a success has not had them all. */
const counting = (messages, intervalMs) => async (open) => {
  const id = calls++;
  let next = 0;
  const status = await read(await open("count", { id, messages, intervalMs }), (message) => {
    assert.equal(message, `${id} ${next++}`);
  });
  if (status === "0") assert.equal(next, messages);
  return status;
};

const sending = (method, value, metadata) => async (open) => read(await open(method, value, metadata), assert.fail);

async function leave(open) {
  const body = await open("count", { id: 0, messages: 1000, intervalMs: 1000 });
  await Promise.race([once(body, "data"), once(body, "end")]);
  body.on("error", () => {}).destroy();
  return "left";
}

async function stall(open) {
  const body = await open("flood", {});
  body.on("error", () => {});
  await sleep(4000);
  body.destroy();
  return "left";
}

const manyHeaders = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`x-${n}`, "x".repeat(50)]));
const upload = "x".repeat(8 * 2 ** 20);

export const callers = {
  "a short call": { atOnce: 4, allowed: ["0"], call: counting(1, 20) },
  "a long stream": { atOnce: 20, allowed: ["0"], call: counting(100, 50) },
  "leaves at once": { atOnce: 8, allowed: ["left"], call: leave, restMs: 10 },
  "never reads": { atOnce: 20, allowed: ["left"], call: stall },
  "too much metadata": { atOnce: 1, allowed: ["8"], call: sending("count", {}, { "x-bin": ",".repeat(3000) }) },
  "too many headers": { atOnce: 1, allowed: ["8"], call: sending("count", {}, manyHeaders) },
  "a bad -bin value": { atOnce: 1, allowed: ["13"], call: sending("count", {}, { "x-trace-bin": "ab-_" }) },
  "a huge error text": { atOnce: 1, allowed: ["3"], call: sending("refuse", "x".repeat(70_000)) },
  "a huge upload": { atOnce: 2, allowed: ["8"], call: sending("count", upload), restMs: 1000 },
};
