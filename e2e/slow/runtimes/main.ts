// Runs the suite in the runtimes that `npm test` does not ask for: Node 20, Node 24 and Firefox.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { nodeFolder } from "../../../scripts/node-release.js";
import { aptInstall, findOnPath } from "../../../testing/browser.ts";
import { buildApp } from "../../runtimes/build.ts";
import { expected } from "../../runtimes/expected.ts";
import { startStage } from "../../runtimes/server.ts";

const folder = await buildApp();
const stage = await startStage(folder);

async function inNode(major) {
  const node = async (...args) =>
    (await promisify(execFile)(join(nodeFolder(major), "node"), args, { cwd: folder, timeout: 300_000 })).stdout;
  expect(await node("--version")).toMatch(`v${major}.`);
  expect(JSON.parse(await node("node.mjs", stage.url))).toEqual(expected);
  console.log(`Node ${major} passed`);
}

async function inFirefox() {
  const find = () => findOnPath("firefox-esr", "firefox");
  if (!find()) aptInstall("firefox-esr");
  if (!find()) throw new Error("This test needs Firefox on the PATH.");

  // With the stage as its proxy for all but loopback, Firefox cannot call home.
  const preferences = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": stage.port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": stage.port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "network.dns.disablePrefetch": true,
    "network.trr.mode": 5,
  };
  const profile = join(folder, "profile");
  mkdirSync(profile);
  const lines = Object.entries(preferences).map((pair) => `user_pref(${pair.map((part) => JSON.stringify(part))});`);
  writeFileSync(join(profile, "user.js"), lines.join("\n"));

  const args = ["--headless", "--no-remote", "--profile", profile, `${stage.url}/?report`];
  const firefox = spawn(find(), args, { stdio: "ignore" });
  const exited = once(firefox, "exit");
  try {
    expect(await stage.report(AbortSignal.timeout(120_000))).toEqual({ results: expected, problems: [] });
    console.log("Firefox passed");
  } finally {
    firefox.kill();
    await exited;
  }
}

try {
  await inNode(20);
  await inNode(24);
  await inFirefox();
} finally {
  stage.close();
  rmSync(folder, { recursive: true, maxRetries: 5 });
}
