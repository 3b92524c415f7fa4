// Checks that memory stays flat over a long stream and over many cancelled calls. Needs --expose-gc.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { getEventListeners, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Code, createChannel, logger, retry } from "protolane";
import { createSourceClient } from "../fuzz/shapes.proto";

const MIB = 2 ** 20;
const MESSAGES = (1024 * MIB) / 16_384;
const CALLS = 10_000;
const AT_ONCE = 20;
/** Less than would be left by 128 bytes per message, or by 1 KiB per call. */
const MAX_GROWTH = 8 * MIB;

const server = fork(new URL("server.ts", import.meta.url));
const [port] = await once(server, "message");
/** Shared by all calls, as an app's own shutdown signal would be. */
const { signal } = new AbortController();

async function retained() {
  // Buffers and fetch's finalizers are released a turn after the collection that finds them.
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await sleep(10);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function longStream(client, slow, sample) {
  let count = 0;
  for await (const { data } of client.pour({}, { signal, headers: { "x-count": `${MESSAGES}` } })) {
    assert.equal(data.length, 16_384);
    if (++count % (MESSAGES / 8) === 0) await sample();
    if (slow && count % 8 === 0) await sleep(1);
  }
  assert.equal(count, MESSAGES);
}

async function cancelledCalls(client, slow, sample) {
  async function byBreak() {
    for await (const _ of client.pour({}, { signal })) {
      if (slow) await sleep(5);
      break;
    }
  }
  async function byAbort() {
    const controller = new AbortController();
    const stream = client.pour({}, { signal: controller.signal });
    await stream.next();
    if (slow) await sleep(5);
    controller.abort();
    await assert.rejects(stream.next(), { code: Code.Canceled });
  }
  for (let made = AT_ONCE; made <= CALLS; made += AT_ONCE) {
    await Promise.all(Array.from({ length: AT_ONCE }, (_, n) => (n % 2 ? byBreak() : byAbort())));
    if (made % (CALLS / 10) === 0) await sample();
  }
}

async function openOnServer() {
  server.send("open?");
  return (await once(server, "message"))[0];
}

try {
  for (const [name, work] of Object.entries({
    "1 GiB of stream": longStream,
    "10,000 cancelled calls": cancelledCalls,
  })) {
    for (const slow of [false, true]) {
      // The slow runs take the longer path, through interceptors.
      const interceptors = slow ? [retry({ methods: () => true }), logger({ sink() {} })] : [];
      const limits = { defaultTimeoutMs: 300_000, idleTimeoutMs: 60_000 };
      const client = createSourceClient(
        createChannel({ baseUrl: `http://127.0.0.1:${port}`, interceptors, ...limits }),
      );
      const samples = [await retained()];
      await work(client, slow, async () => samples.push(await retained()));

      const report = samples.map((bytes) => (bytes / MIB).toFixed(1)).join(" ");
      console.log(`${name}, ${slow ? "slow" : "fast"} consumer, MiB held: ${report}`);
      assert(Math.max(...samples) - samples[1] < MAX_GROWTH, "memory grew");
      assert(samples[1] - samples[0] < 4 * MAX_GROWTH, "the channel read far ahead");
      assert.deepEqual(getEventListeners(signal, "abort"), []);
      for (let tries = 0; tries < 100 && (await openOnServer()); tries++) await sleep(50);
      assert.equal(await openOnServer(), 0, "responses were left open");
    }
  }
} finally {
  server.disconnect();
}
