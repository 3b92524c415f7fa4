// Makes docs/images/inspector.png: the inspector beside the bookshop that its tests use.
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumArgs, findChromium } from "../../testing/browser.ts";
import { browse, startShop } from "../inspector/shop.ts";

const shop = await startShop();
const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs });
try {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.5 });
  const app = await context.newPage();
  await app.goto(shop.url);
  await browse(app);

  const page = await context.newPage();
  await page.goto(`${shop.url}__protolane/`);
  await page.getByRole("option", { name: /GetBook OK/ }).click();
  await page.getByText("Pride and Prejudice").waitFor();
  await page.screenshot({ path: fileURLToPath(new URL("../../docs/images/inspector.png", import.meta.url)) });
} finally {
  await browser.close();
  await shop.stop();
}
