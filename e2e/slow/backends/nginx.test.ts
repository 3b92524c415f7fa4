import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { freePort } from "../../../testing/ports.ts";
import { startNginx } from "../../../testing/proxies.ts";
import { expectInterop, openStream, pathOf, test, wires } from "../../backends/fixture.ts";

test("calls pass and streams stay live behind nginx, set up as in the docs", async ({
  page,
  vite,
  backend,
  gateway,
  defer,
}) => {
  const [, location] = /```nginx\n(.*?)```/s.exec(readFileSync(pathOf("../../docs/gateway.md"), "utf8"));
  const upstream = await gateway({ backend: backend.address });
  const port = await freePort();
  const nginx = await startNginx(
    port,
    `gzip on; gzip_types *;
    types { text/html html; text/javascript js; }
    server {
      listen 127.0.0.1:${port};
      root "${await vite.build()}";
      ${location.replace("http://127.0.0.1:8080", upstream)}
    }`,
  );
  defer(nginx.stop);

  await page.goto(`http://127.0.0.1:${port}/`);
  await expectInterop(page, { baseUrl: "/rpc" });
  backend.calls.length = 0;
  for (const wire of wires) await openStream(page, wire, "/rpc");
  await page.close();
  await expect.poll(() => backend.calls.map((call) => call.cancelled)).toEqual(wires.map(() => true));
});
