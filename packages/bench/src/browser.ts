import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { chromium, type Page } from "@playwright/test";
import { chromiumArgs, findChromium } from "../../../testing/browser.ts";
import { bundle } from "./bundle.ts";
import type { Outcome } from "./page/run.ts";
import { type Library, libraries, protobufEsLibraries } from "./places.ts";
import { inTurns, type Result } from "./results.ts";
import type { Workload } from "./workloads.ts";

/** Runs the workloads in Chromium. Every result is checked, the warm-ups' before anything is timed. */
export async function* measureInBrowser(workloads: Workload[]): AsyncGenerator<Result> {
  const scripts = new Map([["/run.js", await bundle("protolane", "src/page/run.ts")]]);
  for (const library of libraries) scripts.set(`/${library}.js`, await bundle(library, `apps/${library}/speed.js`));
  for (const library of protobufEsLibraries) {
    scripts.set(`/${library}-json.js`, await bundle(library, "apps/json.js"));
    scripts.set(`/${library}-connect.js`, await bundle(library, `apps/${library}/connect-speed.js`));
  }
  let output: Uint8Array = new Uint8Array();

  const server = createServer(async (request, response) => {
    const [url, body] = [request.url ?? "", await buffer(request)];
    if (url === "/output") output = body;
    const input = workloads.find(({ task }) => url.split("/")[2] === task.input)?.input;
    const type = input ? "application/grpc-web+proto" : scripts.has(url) ? "text/javascript" : "text/html";
    response.writeHead(200, { "content-type": type }).end(input ?? scripts.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const args = [...chromiumArgs, "--js-flags=--expose-gc"];
  const browser = await chromium.launch({ executablePath: findChromium(), args });

  try {
    const pages = new Map<Library, Page>();
    for (const library of libraries) {
      pages.set(library, await browser.newPage());
      await pages.get(library)?.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    }

    for (const { work, entrants, task, isRight } of workloads) {
      const variant = "form" in task ? "-json" : "connect" in task ? "-connect" : "";
      const values = await inTurns(entrants, { warmUps: 4, rounds: 15 }, async (library) => {
        output = new Uint8Array();
        const { ms, digest } = (await (pages.get(library) as Page).evaluate(
          `Promise.all([import("/run.js"), import("/${library}${variant}.js")])
            .then(([{ run }, contender]) => run(contender, ${JSON.stringify(task)}))`,
        )) as Outcome;
        if (!isRight(digest, output)) throw new Error(`${library} got "${work}" wrong.`);
        return ms;
      });
      yield { work, unit: "ms", values };
    }
  } finally {
    await browser.close();
    server.close().closeAllConnections();
  }
}
