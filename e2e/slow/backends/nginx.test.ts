import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { userInfo } from "node:os";
import { expect } from "@playwright/test";
import { aptInstall, findOnPath } from "../../../testing/browser.ts";
import { expectInterop, openStream, pathOf, test, wires } from "../../backends/fixture.ts";

function findNginx(): string {
  const debian = "/usr/sbin/nginx";
  if (!findOnPath("nginx") && !existsSync(debian)) aptInstall("nginx");
  return findOnPath("nginx") ?? debian;
}

/** nginx cannot take port 0. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("calls pass and streams stay live behind nginx, set up as in the docs", async ({
  page,
  vite,
  backend,
  gateway,
  defer,
}, info) => {
  const [, location] = /```nginx\n(.*?)```/s.exec(readFileSync(pathOf("../../docs/backends.md"), "utf8"));
  const upstream = await gateway({ backend: backend.address });
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  const config = `
    daemon off; master_process off; user ${userInfo().username}; pid nginx.pid; error_log stderr;
    events {}
    http {
      access_log off; ${temporary.join(" ")}
      gzip on; gzip_types *;
      types { text/html html; text/javascript js; }
      server {
        listen 127.0.0.1:${port};
        root "${await vite.build()}";
        ${location.replace("http://127.0.0.1:8080", upstream)}
      }
    }`;
  writeFileSync(info.outputPath("nginx.conf"), config);
  const nginx = spawn(findNginx(), ["-p", info.outputPath(), "-c", "nginx.conf", "-e", "stderr"], { stdio: "inherit" });
  defer(() => nginx.kill("SIGKILL"));

  await expect(() => page.goto(`http://127.0.0.1:${port}/`)).toPass({ timeout: 15_000 });
  await expectInterop(page, { baseUrl: "/rpc" });
  backend.calls.length = 0;
  for (const wire of wires) await openStream(page, wire, "/rpc");
  await page.close();
  await expect.poll(() => backend.calls.map((call) => call.cancelled)).toEqual(wires.map(() => true));
});
