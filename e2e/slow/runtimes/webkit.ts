// Safari's engine, as WebKitGTK, over plain WebDriver. It has no headless mode, and so gets a virtual display.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { findProgram } from "../../../testing/browser.ts";
import { freePort, untilListening } from "../../../testing/ports.ts";
import { createProject } from "../../../testing/project.ts";

export async function startWebKit() {
  const packages = ["--no-install-recommends", "webkit2gtk-driver", "xvfb", "xauth"];
  const [driver, xvfbRun] = ["WebKitWebDriver", "xvfb-run", "xauth"].map((name) => findProgram([name], packages));
  const port = await freePort();
  // In a process group of its own, so that the display and the browser end with it.
  const child = spawn(xvfbRun, ["--auto-servernum", driver, "--host=127.0.0.1", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, HOME: createProject().root },
  });
  const exited = once(child, "exit");
  const stop = () => process.kill(-child.pid) && exited;

  async function send(path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: "POST",
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    await untilListening(port);
    const { sessionId } = await send("", { capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } } });
    return {
      goto: (url) => send(`/${sessionId}/url`, { url }),
      /** Runs one of the page's actions. */
      run: (...args) =>
        send(`/${sessionId}/execute/sync`, {
          script: "const [name, ...rest] = arguments; return globalThis[name](...rest)",
          args,
        }),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
