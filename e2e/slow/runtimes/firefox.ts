import { spawn } from "node:child_process";
import { once } from "node:events";
import { findProgram } from "../../../testing/browser.ts";
import { createProject } from "../../../testing/project.ts";

/** Nothing drives Firefox, so the page runs the suite by itself and reports to the stage. */
export async function reportOfFirefox(stage) {
  const program = findProgram(["firefox-esr", "firefox"], ["firefox-esr"]);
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
  const lines = Object.entries(preferences).map((pair) => `user_pref(${pair.map((part) => JSON.stringify(part))});`);
  const profile = createProject({ "user.js": lines.join("\n") });

  const args = ["--headless", "--no-remote", "--profile", profile.root, `${stage.url}/?report`];
  const firefox = spawn(program, args, { stdio: "ignore" });
  const exited = once(firefox, "exit");
  try {
    return await stage.report(AbortSignal.timeout(120_000));
  } finally {
    firefox.kill();
    await exited;
  }
}
