import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import { encodeFrame } from "../../../packages/protocol/src/index.ts";
import { freePort } from "../../../testing/ports.ts";
import { startHaproxy, startNginx } from "../../../testing/proxies.ts";
import { pathOf, test } from "../../backends/fixture.ts";

const [, section] = readFileSync(pathOf("../../docs/gateway.md"), "utf8").split("## Restarting without losing calls");
const [, drainDelay] = /--drain-delay (\d+)/.exec(section);

async function stop(child) {
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([0, null]);
}

/** Makes calls of one message, on connections that are kept alive, until `stop` gives the count of each outcome. */
function startCallers(port) {
  const outcomes = {};
  let isRunning = true;
  const callers = Array.from({ length: 16 }, async (_, caller) => {
    for (let n = 0; isRunning; n++) {
      const id = `${caller}.${n}`;
      const body = encodeFrame(Buffer.from(JSON.stringify({ id, messages: 1, intervalMs: 10 * caller })));
      const init = { method: "POST", headers: { "content-type": "application/grpc-web" }, body };
      const outcome = await fetch(`http://127.0.0.1:${port}/load.Load/count`, init)
        .then(async (response) => `${response.status} ${response.headers.get("grpc-message")} ${await response.text()}`)
        .then((text) => (text.includes(`${id} 0`) && text.includes("grpc-status: 0") ? "ok" : text))
        .catch((error) => `${error.cause}`);
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    }
  });
  return async () => {
    isRunning = false;
    await Promise.all(callers);
    return outcomes;
  };
}

test("the docs' set-up loses no call through a rolling restart of either tier", async ({ program, defer }) => {
  const ports = {};
  for (const [, documented] of section.matchAll(/127\.0\.0\.1:(\d+)/g)) ports[documented] = await freePort();
  const configOf = (language) =>
    new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(section)[1].replace(/(?<=\.1:)\d+/g, (port) => ports[port]);

  async function startBackend(port) {
    const child = fork(pathOf("../slow/load/backend.ts"), [port], { execArgv: ["--import", "tsx"] });
    defer(() => child.kill("SIGKILL"));
    await once(child, "message");
    return { port, child };
  }
  async function startGateway(port) {
    const flags = ["--backend", `127.0.0.1:${ports[50050]}`, "--port", port, "--drain-delay", drainDelay];
    return { port, ...(await program(process.execPath, [pathOf("../../dist/cli/src/main.js"), "gateway", ...flags])) };
  }

  const backends = await Promise.all([ports[50051], ports[50052]].map(startBackend));
  const nginx = await startNginx(ports[50050], configOf("nginx"));
  defer(nginx.stop);
  const gateways = await Promise.all([ports[8081], ports[8082]].map(startGateway));
  defer((await startHaproxy(ports[8000], configOf("haproxy"))).stop);

  const stopCallers = startCallers(ports[8000]);
  await sleep(1000);
  for (const { child, port } of gateways) {
    await stop(child);
    await startGateway(port);
    await sleep(1000);
  }
  for (const { child, port } of backends) {
    nginx.reload(configOf("nginx").replace(`:${port};`, `:${port} down;`));
    await sleep(1500);
    await stop(child);
    await startBackend(port);
    nginx.reload(configOf("nginx"));
    await sleep(1000);
  }
  const { ok, ...lost } = await stopCallers();
  console.log(`${ok} calls succeeded.`);
  expect([ok > 500, lost]).toEqual([true, {}]);
});
