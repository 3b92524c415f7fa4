// One page in each of TanStack's adapters, on a dev server, where React's StrictMode mounts everything twice.
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { expect, test } from "@playwright/test";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import { uneval } from "devalue";
import protolane from "protolane/vite";
import { createServer } from "vite";
import { freePort } from "../../../testing/ports.ts";
import { removeProjects } from "../../../testing/project.ts";
import { projectFrom } from "./project.ts";

const adapters = {
  react: { entry: "/with-react.jsx", renderer: "react-dom/server.edge", packages: ["react", "react-dom"] },
  vue: { entry: "/with-vue.js", renderer: "vue/server-renderer", packages: ["vue"], plugins: vue },
  svelte: {
    entry: "/with-svelte.js",
    renderer: "svelte/server",
    packages: ["svelte"],
    plugins: () => svelte({ configFile: false }),
  },
};

/** Serves the backend under /rpc, the page as the server renders it at /rendered, and an empty one at /empty. */
async function serve(name, { entry, renderer, packages, plugins }) {
  const project = projectFrom("app", [`@tanstack/${name}-query`, ...packages]);
  project.write({ "renderer.js": `export * from "${renderer}";` });
  const vite = await createServer({
    root: project.root,
    configFile: false,
    logLevel: "error",
    appType: "custom",
    plugins: [protolane({ dts: false, inspector: false }), plugins?.()],
    ssr: { noExternal: ["@tanstack/svelte-query"] },
    optimizeDeps: { entries: [entry.slice(1)] },
    server: { host: "127.0.0.1", port: await freePort() },
  });
  const backend = await vite.ssrLoadModule("/backend.js");
  const { render } = await vite.ssrLoadModule(entry);
  const rendering = await vite.ssrLoadModule("/renderer.js");

  vite.middlewares.use("/rpc", async (request, response) => {
    const gone = new AbortController();
    response.on("close", () => gone.abort());
    const init = { method: "POST", headers: request.headers, body: await buffer(request), signal: gone.signal };
    const answer = await backend.handle(new Request(`http://backend${request.url}`, init));
    response.writeHead(answer.status, Object.fromEntries(answer.headers));
    // It rejects when the page closes a stream.
    await pipeline(Readable.fromWeb(answer.body), response).catch(() => {});
  });
  vite.middlewares.use(async (request, response) => {
    const { html = "", state } = request.url === "/rendered" ? await render(rendering) : {};
    response
      .setHeader("content-type", "text/html")
      .end(`<!doctype html><link rel="icon" href="data:,"><main>${html}</main>
      <script type="module">import { start } from "${entry}"; start(document.querySelector("main"), ${uneval(state)});</script>`);
  });
  await vite.listen();
  return { vite, url: vite.resolvedUrls.local[0], ...backend };
}

for (const [name, adapter] of Object.entries(adapters)) {
  test.describe(name, () => {
    let app: Awaited<ReturnType<typeof serve>>;
    const openStreams = () => expect.poll(() => app.counts.open);

    test.beforeAll(async () => {
      app = await serve(name, adapter);
    });
    test.afterAll(async () => {
      await app.vite.close();
      removeProjects();
    });

    test("a server renders endless streams, and leaves none open", async ({ request }) => {
      const html = await (await request.get(`${app.url}rendered`)).text();
      for (const text of ["emma 1152921504606846977 7", ">one<", "first | first"]) expect(html).toContain(text);
      await openStreams().toBe(0);
    });

    for (const start of ["rendered", "empty"]) {
      test(`every kind of query works in a page that starts ${start}`, async ({ page }) => {
        const complaints = [];
        page.on("pageerror", (error) => complaints.push(error.message));
        page.on("console", (entry) => /error|warning/.test(entry.type()) && complaints.push(entry.text()));
        const click = (name) => page.getByRole("button", { name }).click();
        const [book, pages, saved, streams] = ["book", "pages", "saved", "streams"].map((id) => page.locator(`#${id}`));
        /** Says a title until the page shows it, as its streams may be just reopening. */
        const announce = (title) =>
          expect(async () => {
            app.news.emit("title", title);
            await expect(streams).toHaveText(new RegExp(`^first,.*${title} \\| ${title}$`), { timeout: 500 });
          }).toPass();

        app.counts.lookups = 0;
        await page.goto(app.url + start);
        await announce("second");
        await expect(book).toHaveText("emma 1152921504606846977 7");
        await openStreams().toBe(2);
        if (start === "rendered") expect(app.counts.lookups).toBe(1);

        await click("more");
        await expect(pages).toHaveText("one,two");
        await click("label");
        await expect(book).toContainText("emma signed");

        await click("save");
        await expect(saved).toHaveText("emma signed");
        await expect(streams).toHaveText("first | first");
        await announce("third");

        await click("toggle");
        await openStreams().toBe(0);
        await click("toggle");
        await announce("fourth");
        await openStreams().toBe(2);

        app.counts.lookups = 0;
        await click("lose");
        await expect(book).toHaveText("no such book");
        expect([app.counts.lookups, complaints]).toEqual([1, []]);
      });
    }
  });
}
