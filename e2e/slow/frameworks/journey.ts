import { expect } from "@playwright/test";
import { test, withMotto } from "./fixture.ts";

const whole = "bigint Uint8Array(1,2) bigint";

/** Checks the lines of shared/tour.ts. The last field is `$unknown` until the app's schema has it. */
export async function expectCalls(page, { last = "$unknown", handed = whole } = {}) {
  await expect(page.locator("#server")).toHaveText(`Server: ${whole} ${last}`);
  await expect(page.locator("#unary")).toHaveText(`Browser: ${whole} ${last}`);
  await expect(page.locator("#stream")).toHaveText("Stream");
  await expect(page.locator("#chat")).toHaveText("Chat");
  if (handed) await expect(page.locator("#handed")).toHaveText(`Server: ${handed} ${last}`);
}

interface Framework {
  /** Its folder in apps/. That has the scripts check, dev, build and start, which take a suffix if there is a `variant`. */
  app: string;
  variant?: string;
  /** Older releases to take in place of those in its package.json. The first names the test. */
  versions?: Record<string, string>;
  /** Where the files of shared/ go. */
  shared: string;
  /** What tour.ts imports in place of the .proto file, in an app on generated code. */
  guide?: string;
  /** What the server's message looks like once it has reached the browser, or `false` if the app hands over none. */
  handed?: string | false;
  /** Whether the dev server itself forwards the browser's calls, and serves the inspector. Default: `true`. */
  isVite?: boolean;
  /** Whether the server's code runs in the dev server's own thread, where the inspector sees its calls. Default: `true`. */
  isInProcess?: boolean;
  /** For a dev server that forwards the calls, and has no inspector. Default: `isVite`. */
  hasInspector?: boolean;
  /** Whether the page learns by itself of an edit, and shows a mistake. Default: `true`. */
  isLive?: boolean;
  /** The framework's own checks, on a running server. */
  more?(context: { page; app; server; url: string; isDev: boolean }): Promise<void>;
  /** The same, once the dev server's schema has the field `motto`. */
  afterEdit?: Framework["more"];
}

/** Takes an app from a fresh clone to production. */
export function testFramework({ app: name, variant, shared, guide = "./guide.proto", ...framework }: Framework) {
  const {
    versions = {},
    handed,
    isVite = true,
    hasInspector = isVite,
    isInProcess = true,
    isLive = true,
    more,
    afterEdit,
  } = framework;
  const script = (word) => (variant ? `${word}:${variant}` : word);

  const title = [script(name), ...Object.values(versions).slice(0, 1)].join(" ");

  test(`${title} goes from a fresh clone to production`, async ({ install, page }) => {
    const app = await install(name, shared, { versions });
    const [schemaFile, tourFile] = [`${shared}/place.proto`, `${shared}/tour.ts`];
    const [schema, tour] = [app.read(schemaFile), app.read(tourFile).replace("./guide.proto", guide)];

    await test.step("the type check knows the types before anything has run", async () => {
      app.write({ [tourFile]: tour.replace('{ name: "Browser" }', "{ name: 1 }") });
      const { status, output } = await app.run("npm", "run", "check");
      expect(output).toContain("Type 'number' is not assignable to type 'string'");
      expect(status).not.toBe(0);
      app.write({ [tourFile]: tour });
      await app.succeed("npm", "run", "check");
    });

    const dev = await app.serve(script("dev"));
    const url = isVite ? dev.url : dev.frontUrl;

    await test.step("a cold dev server makes every kind of call", async () => {
      const outdated = [];
      page.on("response", (response) => response.status() === 504 && outdated.push(response.url()));
      await page.goto(url);
      await expectCalls(page, { handed });
      expect(outdated).toEqual([]);
      await more?.({ page, app, server: dev, url, isDev: true });
    });

    if (hasInspector) {
      await test.step("the inspector is at the address that is printed", async () => {
        await expect.poll(dev.output).toMatch(/Inspector: http/);
        const inspector = await page.context().newPage();
        await inspector.goto(dev.output().match(/Inspector: (http\S+)/)[1]);
        await expect(inspector.getByText("WatchPlace").first()).toBeVisible();
        await expect(inspector.getByText("from the server").first()).toBeVisible({ visible: isInProcess });
        await inspector.close();
        expect(dev.output().match(/Inspector: /g)).toHaveLength(1);
      });
    }

    await test.step("a mistake in an imported file is shown, and its mending reaches both sides", async () => {
      await page.goto(url);
      await expectCalls(page, { handed });
      app.write({ [schemaFile]: schema.replace("int64", "Count") });
      const mistake = '"Count" is not defined';
      if (isLive) await expect.poll(() => shows(page, mistake)).toBe(true);
      else await expect.poll(dev.output).toContain(mistake);

      app.write({ [schemaFile]: withMotto(schema) });
      if (isLive) await expect(page.locator("#unary")).toContainText("motto");
      await expect(async () => {
        await page.goto(url);
        for (const id of ["#server", "#unary"])
          await expect(page.locator(id)).toContainText("motto", { timeout: 5000 });
      }).toPass({ timeout: 60_000 });
      await afterEdit?.({ page, app, server: dev, url, isDev: true });
    });

    await page.goto("about:blank");
    await dev.stop();

    await test.step("the build makes the same calls", async () => {
      app.write({ [schemaFile]: schema });
      await app.succeed("npm", "run", script("build"));
      const server = await app.serve("start");
      await page.goto(server.frontUrl);
      await expectCalls(page, { handed });
      await more?.({ page, app, server, url: server.frontUrl, isDev: false });
    });
  });
}

/** Overlays are in shadow roots and in frames. */
async function shows(page, text) {
  const visible = page.frames().map((frame) =>
    frame
      .getByText(text)
      .first()
      .isVisible()
      .catch(() => false),
  );
  return (await Promise.all(visible)).includes(true);
}
