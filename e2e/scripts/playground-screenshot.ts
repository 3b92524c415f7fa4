import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumArgs, findChromium } from "../../testing/browser.ts";
import { startPlayground } from "../playground/servers.ts";

const path = fileURLToPath(new URL("../../docs/images/playground.png", import.meta.url));

const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs });
const playground = await startPlayground();
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, deviceScaleFactor: 1.5 });
  await page.goto(playground.url);
  await page.getByText("Atlantic Ocean").waitFor();
  await page.getByRole("status").getByText("OK").waitFor();
  await page.screenshot({ path, fullPage: true, animations: "disabled" });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
  await playground.stop();
}
