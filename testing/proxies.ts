import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { aptInstall, findOnPath } from "./browser.ts";
import { untilListening } from "./ports.ts";

export interface RunningProxy {
  /** Gives it a new configuration, in the way that its operators do. */
  reload(config: string): void;
  stop(): Promise<void>;
}

function find(name: string): string {
  const debian = `/usr/sbin/${name}`;
  if (!findOnPath(name) && !existsSync(debian)) aptInstall(name);
  return findOnPath(name) ?? debian;
}

async function start(
  port: number,
  config: string,
  wrap: (config: string) => string,
  run: (folder: string) => ChildProcess,
): Promise<RunningProxy> {
  const folder = mkdtempSync(join(tmpdir(), "protolane-proxy-"));
  const write = (text: string): void => writeFileSync(join(folder, "config"), wrap(text));
  write(config);
  const child = run(folder);
  const exited = once(child, "exit").finally(() => rmSync(folder, { recursive: true }));
  await untilListening(port);
  return {
    reload(text) {
      write(text);
      child.kill("SIGHUP");
    },
    async stop() {
      child.kill("SIGTERM");
      await exited;
    },
  };
}

/** Runs nginx with these lines in its `http` block, and waits until it listens on `port`. */
export function startNginx(port: number, http: string): Promise<RunningProxy> {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  const wrap = (lines: string): string => `
    daemon off; user ${userInfo().username}; pid nginx.pid; error_log stderr;
    events {}
    http { access_log off; ${temporary.join(" ")}\n${lines}\n}`;
  return start(port, http, wrap, (folder) =>
    spawn(find("nginx"), ["-p", folder, "-c", "config", "-e", "stderr"], { stdio: "inherit" }),
  );
}

/** Runs HAProxy with this configuration, and waits until it listens on `port`. */
export function startHaproxy(port: number, config: string): Promise<Pick<RunningProxy, "stop">> {
  const wrap = (lines: string): string => `global\n  maxconn 400\n${lines}\n`;
  return start(port, config, wrap, (folder) =>
    spawn(find("haproxy"), ["-q", "-db", "-f", join(folder, "config")], { stdio: "inherit" }),
  );
}
