import assert from "node:assert/strict";
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { freePort } from "../../../testing/ports.ts";
import { overHttp, overSocket } from "../load/streams.ts";
import { callers } from "./callers.ts";

// Good and bad callers share a gateway while its backend sends GOAWAY, freezes, dies and comes back. Every call must end
// with a true status, and only the backend's outages may fail a good one.

const memoryCap = 512 * 2 ** 20;
const unavailable = "14";
const children = [];
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});
setTimeout(() => assert.fail("A call never ended."), 150_000).unref();

const [backendPort, port] = [await freePort(), await freePort()];
const backendOptions = { "grpc.max_connection_age_ms": 3000 };

async function startBackend() {
  const child = fork(new URL("../load/backend.ts", import.meta.url), [backendPort, JSON.stringify(backendOptions)]);
  children.push(child);
  await once(child, "message");
  return child;
}

let backend = await startBackend();
const command = [process.execPath, fileURLToPath(new URL("../../../dist/cli/src/main.js", import.meta.url)), "gateway"];
const flags = ["--backend", `127.0.0.1:${backendPort}`, "--port", port];
const gateway = spawn("prlimit", [`--data=${memoryCap}`, ...command, ...flags], {
  stdio: ["ignore", "pipe", "ignore"],
});
children.push(gateway.on("exit", (code, signal) => assert.fail(`The gateway died: ${signal ?? code}`)));
await once(gateway.stdout, "data");

const results = [];
let isRunning = true;
const running = Object.entries(callers).flatMap(([name, { atOnce, call, restMs = 50 }]) =>
  [overHttp(port), overSocket(port)].flatMap((open) =>
    Array.from({ length: atOnce }, async () => {
      while (isRunning) {
        const startedAt = performance.now();
        results.push({ name, startedAt, status: await call(open), endedAt: performance.now() });
        await sleep(restMs);
      }
    }),
  ),
);

const outages = [];
async function outage(signal, ms) {
  const from = performance.now();
  backend.kill(signal);
  await sleep(ms);
  backend.kill("SIGKILL");
  await sleep(100);
  backend = await startBackend();
  // The gateway's backoff is at most 2.4 s.
  outages.push({ from, to: performance.now() + 2500 });
}

await sleep(6000);
// A short freeze costs nobody anything.
backend.kill("SIGSTOP");
await sleep(3000);
backend.kill("SIGCONT");
await sleep(3000);
await outage("SIGKILL", 500);
await sleep(8000);
await outage("SIGSTOP", 32_000);
await sleep(5000);
isRunning = false;
await Promise.all(running);

const table = {};
for (const result of results) {
  const { name, status, startedAt, endedAt } = result;
  const metOutage = outages.some(({ from, to }) => endedAt > from && startedAt < to);
  const isTrue = callers[name].allowed.includes(status) || (metOutage && status === unavailable);
  assert(isTrue, `A call ended wrongly: ${JSON.stringify({ ...result, outages })}`);
  const frozenFor = endedAt - Math.max(startedAt, outages[1].from);
  assert(frozenFor < 30_000, `A call waited ${frozenFor} ms for a frozen backend: ${JSON.stringify(result)}`);
  table[name] = { ...table[name], [status]: (table[name]?.[status] ?? 0) + 1 };
}
for (const [name, { allowed }] of Object.entries(callers)) {
  const last = results.findLast((result) => result.name === name);
  assert(allowed.includes(last.status), `After the outages, "${name}" still got ${last.status}.`);
}
console.table(table);
const [, peakKib] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${gateway.pid}/status`, "utf8"));
console.log(
  `${results.length} calls ended with a true status. The gateway's peak was ${Math.round(peakKib / 1024)} MiB.`,
);
process.exit();
