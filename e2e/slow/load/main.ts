import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { direct, overHttp, overSocket, read } from "./streams.ts";

// Holds 1,000 streams through the gateway, then breaks things. Caller, gateway and backend are three processes.

const load = { streams: 1000, messages: 40, intervalMs: 250 };
const stalledReaders = 50;
const MiB = 2 ** 20;

setTimeout(() => assert.fail("The load script did not finish in five minutes."), 300_000).unref();

async function start(file, ...args) {
  const child = fork(new URL(file, import.meta.url), args, { execArgv: [...process.execArgv, "--expose-gc"] });
  return { child, port: (await once(child, "message"))[0] };
}

async function memoryOf({ child }) {
  child.send("memory");
  return (await once(child, "message"))[0];
}

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

/** The milliseconds from the backend's write to the caller's read. Fails on a lost or reordered message. */
async function latency(open, status) {
  const delays = [];
  await times(load.streams, async (id) => {
    let next = 0;
    const ended = await read(await open("tick", { id, ...load }), (message) => {
      const [stream, n, sentAt] = message.split(" ");
      delays.push(Number(process.hrtime.bigint() - BigInt(sentAt)) / 1e6);
      assert.deepEqual([Number(stream), Number(n)], [id, next++]);
    });
    assert.deepEqual([next, ended], [load.messages, status]);
  });
  delays.sort((a, b) => a - b);
  return { median: delays[delays.length >> 1], p99: delays[Math.floor(delays.length * 0.99)] };
}

async function memoryPerStalledReader(open, gateway) {
  const before = await memoryOf(gateway);
  const bodies = await times(stalledReaders, () => open("flood", {}));
  await sleep(5000);
  const held = ((await memoryOf(gateway)) - before) / stalledReaders;
  for (const body of bodies) body.on("error", () => {}).destroy();
  assert(held < MiB, `A stalled reader holds ${held} bytes of the gateway's memory.`);
  return held / MiB;
}

/** Opens a stream, breaks it, and measures how long `breakIt` takes to see the other end learn of it. */
async function timeToLearn(open, breakIt) {
  const body = await open("hold", {});
  let status: Promise<string>;
  await new Promise((resolve) => {
    status = read(body, resolve).catch(String);
  });
  const started = performance.now();
  await breakIt(body, status);
  const elapsed = performance.now() - started;
  assert(elapsed < 1000, `The other end learned of a fault after ${elapsed} ms.`);
  return elapsed;
}

const rows = {};
for (const [name, wire] of Object.entries({ HTTP: overHttp, WebSocket: overSocket })) {
  const backend = await start("backend.ts");
  const gateway = await start("gateway.ts", `127.0.0.1:${backend.port}`);
  const open = wire(gateway.port);
  const base = await latency(direct(backend.port), null);
  const through = await latency(open, "0");
  const row = {
    "median, direct (ms)": base.median,
    "median, added (ms)": through.median - base.median,
    "p99, direct (ms)": base.p99,
    "p99, added (ms)": through.p99 - base.p99,
    "caller gone, backend learns (ms)": await timeToLearn(open, (body) => {
      body.destroy();
      return once(backend.child, "message");
    }),
    "memory per stalled reader (MiB)": await memoryPerStalledReader(open, gateway),
    "backend killed, caller learns (ms)": await timeToLearn(open, async (_, status) => {
      backend.child.kill("SIGKILL");
      assert.equal(await status, "14");
    }),
  };
  gateway.child.kill();
  for (const [measure, value] of Object.entries(row)) rows[measure] = { ...rows[measure], [name]: +value.toFixed(2) };
}
console.log(`${load.streams} streams at once, of ${load.messages} messages each: none lost or reordered.`);
console.table(rows);
