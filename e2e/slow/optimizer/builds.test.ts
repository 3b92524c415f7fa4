import { chromium } from "@playwright/test";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import { afterAll, describe, expect, test, vi } from "vitest";
import protolane from "../../../packages/vite/src/index.ts";
import { buildApp, shopProject } from "../../../testing/both-ways/build.ts";
import { chromiumArgs, findChromium } from "../../../testing/browser.ts";
import { packageFolder, removeProjects } from "../../../testing/project.ts";

afterAll(removeProjects);

const load = (name, file) => import(`${packageFolder(name)}/${file}`);
const { TraceMap, originalPositionFor } = await load("@jridgewell/trace-mapping", "dist/trace-mapping.mjs");
const imports = 'import { create, toJsonString } from "@bufbuild/protobuf"; import { ItemSchema } from "./shop.proto";';
const withError = 'import { ConnectError } from "@connectrpc/connect"; globalThis.made = ConnectError;';
const item = { $typeName: "shop.Item", name: "", count: 0 };
const inChunks = { rollupOptions: { output: { format: "es" } } };

describe.each(["vite", "vite-6"])("on %s", async (name) => {
  const vite = await load(name, "dist/node/index.js");

  test("calls are compiled, and a source map leads back to them", async () => {
    const source = `${imports} ${withError}\ninterface Gone {\n}\nreport(create(ItemSchema), "after the call" as Gone);`;
    const project = shopProject({ "main.js": 'import "./app.ts";', "app.ts": source });
    const app = await buildApp(project, { vite, build: { sourcemap: true } });
    expect([await app.run(), app.hasDescriptors, app.code.includes("premature EOF")]).toEqual([item, false, false]);
    const lines = app.code.slice(0, app.code.indexOf("after the call") - 1).split("\n");
    const position = originalPositionFor(new TraceMap(app.chunks[0].map), {
      line: lines.length,
      column: lines.at(-1).length,
    });
    expect(position).toMatchObject({ source: expect.stringMatching(/app\.ts$/), line: 4, column: 27 });
  });

  test("a lazy route's messages stay in its chunk", async () => {
    const project = shopProject({
      "main.js": `${imports} report(create(ItemSchema), () => import("./route.js"));`,
      "route.js":
        'import { create } from "@bufbuild/protobuf"; import { NoteSchema } from "./note.proto"; export default create(NoteSchema);',
    });
    const { chunks, hasDescriptors } = await buildApp(project, { vite, build: inChunks });
    expect(chunks.filter(({ code }) => code.includes("note.Note")).map((chunk) => chunk.name)).toEqual(["route"]);
    expect(hasDescriptors).toBe(false);
  });

  test("a schema that is imported dynamically or required stays", async () => {
    const project = shopProject({
      "main.js": `${imports} import other from "other"; import("./shop.proto").then((all) => report([all, other, create(ItemSchema)]));`,
      "node_modules/other/package.json": { name: "other", main: "index.js" },
      "node_modules/other/index.js": 'module.exports = require("@bufbuild/protobuf").ScalarType.INT32;',
    });
    const [all, int32, made] = await (
      await buildApp(project, {
        vite,
        build: name === "vite" ? {} : { rollupOptions: { output: { format: "iife", inlineDynamicImports: true } } },
      })
    ).run();
    expect([all.ItemSchema.fields.length, int32, made]).toEqual([2, 5, item]);
  });

  test("a worker is optimized too", async () => {
    const project = shopProject({
      "main.js": 'import Made from "./worker.js?worker&inline"; report(Made);',
      "worker.js": `${imports} postMessage(create(ItemSchema));`,
    });
    const { code, hasDescriptors } = await buildApp(project, { vite });
    expect([code.includes("shop.Item"), hasDescriptors]).toEqual([true, false]);
  });

  test("an external module is not waited for", async () => {
    const project = shopProject({
      "main.js": `${imports} import "renamed"; import "https://example.com/a.js"; report(create(ItemSchema));`,
    });
    const plugins = [
      {
        name: "outside",
        enforce: "pre",
        resolveId: (id) => (id === "renamed" ? { id: project.path("package.json"), external: true } : undefined),
      },
    ];
    const app = await buildApp(project, { vite, plugins, build: inChunks });
    expect([app.log, app.hasDescriptors]).toEqual(["", false]);
  });

  test.each([
    ["a syntax error", "let let let"],
    ["a missing import", 'import "./missing.js";'],
  ])("%s in another module fails the build, with no wait for that module", async (_, code) => {
    const project = shopProject({
      "main.js": `${imports} import "./broken.js"; report(create(ItemSchema));`,
      "broken.js": code,
    });
    const warn = vi.fn();
    await expect(buildApp(project, { vite, customLogger: { ...vite.createLogger("silent"), warn } })).rejects.toThrow(
      /broken\.js/,
    );
    expect(warn).not.toHaveBeenCalled();
  });

  test("a plugin that waits for every module gets a build that is not optimized, and no hang", async () => {
    const project = shopProject({
      "main.js": `${imports} ${withError} import "./last.js"; report(create(ItemSchema));`,
      "last.js": "",
    });
    let onParsed = () => {};
    const late = new Promise((resolve) => (onParsed = resolve));
    const waiting = {
      name: "waiting",
      moduleParsed: ({ id }) => void (id.endsWith(".protolane.js") && onParsed()),
      transform: (_, id) => (id.endsWith("last.js") ? late : undefined),
    };
    const app = await buildApp(project, { vite, plugins: [waiting] });
    expect(app.log).toContain("The build is not optimized");
    expect([await app.run(), app.hasDescriptors]).toEqual([item, true]);
  });

  test("in watch mode, a module that did not change follows what others now need", async () => {
    const project = shopProject({
      "main.js": `${imports} ${withError} import "./other.js"; report(create(ItemSchema));`,
      "other.js": "",
    });
    const output = { entryFileNames: "out.js" };
    const build = { watch: {}, rollupOptions: { input: project.path("main.js"), output } };
    const watcher = await vite.build({
      root: project.root,
      configFile: false,
      logLevel: "silent",
      plugins: [protolane({ dts: false })],
      build,
    });
    const hasRuntime = () => project.has("dist/out.js") && [project.read("dist/out.js").includes("premature EOF")];
    const soon = { timeout: 8000 };
    try {
      await expect.poll(hasRuntime, soon).toEqual([false]);
      for (const [code, expected] of [
        ["report((error) => error.findDetails(globalThis.registry));", true],
        ["", false],
      ]) {
        await new Promise((resolve) => setTimeout(resolve, 500));
        project.write({ "other.js": code });
        await expect.poll(hasRuntime, soon).toEqual([expected]);
      }
    } finally {
      await watcher.close();
    }
  });
});

describe("what a framework's compiler gives is compiled", () => {
  const call = "toJsonString(ItemSchema, create(ItemSchema, { count }))";

  test.each([
    [
      "setup",
      `<script setup lang="ts">${imports} const count: number = 2; const own = ${call};</script><template><p>{{ ${call} }}{{ own }}</p></template>`,
    ],
    [
      "options",
      `<script>${imports} const count = 2; export default { computed: { text: () => ${call} } };</script><template><p>{{ text }}{{ text }}</p></template>`,
    ],
  ])("Vue, with %s", async (_, component) => {
    const main =
      'import App from "./App.vue"; import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; renderToString(createSSRApp(App)).then(report);';
    vi.stubEnv("NODE_ENV", "production");
    const app = await buildApp(shopProject({ "App.vue": component, "main.js": main }, ["vue"]), {
      plugins: [vue()],
      optimize: "explain",
    });
    vi.unstubAllEnvs();
    expect(app.log).toBe("[protolane] No descriptor stays in the bundle.");
    expect(await app.run()).toBe(`<p>${"{&quot;count&quot;:2}".repeat(2)}</p>`);
  });

  test.each([
    [
      "runes",
      `<script lang="ts">${imports} let { count } = $props(); const own = $derived(${call});</script><p>{${call}}{own}</p>`,
    ],
    ["legacy reactivity", `<script>${imports} export let count; $: own = ${call};</script><p>{${call}}{own}</p>`],
  ])("Svelte, with %s", async (_, component) => {
    const main =
      'import App from "./App.svelte"; import { mount } from "svelte"; mount(App, { target: document.body, props: { count: 2 } });';
    const app = await buildApp(shopProject({ "App.svelte": component, "main.js": main }, ["svelte"]), {
      plugins: [svelte({ configFile: false })],
      optimize: "explain",
    });
    expect([app.log, app.hasDescriptors]).toEqual(["[protolane] No descriptor stays in the bundle.", false]);
    const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs });
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ content: app.code });
      expect(await page.textContent("p")).toBe('{"count":2}{"count":2}');
    } finally {
      await browser.close();
    }
  });
});
