import { expect, type Page, test } from "@playwright/test";
import { button, drag, figure, items, pick, places, status, visit } from "../../playground/fixtures.ts";

async function search(page: Page) {
  await drag(page, places.southEastOfSicily, places.northWestOfItaly);
  await expect(items(page, "Landmarks")).toHaveText(["Colosseum", "Pompeii", "Mount Etna"]);
  await expect(status(page)).toContainText("OK");
  await button(page, "Search everywhere").click();
  await expect(items(page, "Landmarks").first()).toHaveText("Cliffs of Moher");
  await button(page, "Cancel").click();
  await expect(status(page)).toContainText("Canceled");
}

async function lookUp(page: Page) {
  await pick(page, places.paris);
  await expect(figure(page, "Nearest landmark")).toHaveText("Eiffel Tower");
  await pick(page, places.ocean);
  await expect(figure(page, "Nearest landmark")).toHaveText("None nearby");
}

async function route(page: Page) {
  for (const place of [places.paris, places.rome, places.athens]) await pick(page, place);
  await expect(status(page)).toHaveText("Recording");
  await button(page, "Finish").click();
  await expect(figure(page, "Points")).toHaveText("3");
  await expect(figure(page, "Landmarks passed")).toHaveText("3");
  // Paris to Rome is 1,105 km, and Rome to Athens 1,050.
  await expect(figure(page, "Distance")).toHaveText(/^2,1\d\d km$/);

  await drag(page, places.paris, places.rome);
  await button(page, "Finish").click();
  await expect(figure(page, "Distance")).toHaveText(/^(\d{3}|1,[01]\d\d) km$/);
}

async function chat(page: Page) {
  async function say(from: Page, text: string, listeners: Page[]) {
    await from.getByRole("textbox", { name: "Note" }).fill(text);
    await from.keyboard.press("Enter");
    for (const listener of listeners) await expect(listener.getByRole("log")).toContainText(text);
  }
  // A tab that has heard its own note has surely joined.
  await say(page, "Anyone?", [page]);
  const [other] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Open a second tab" }).click(),
  ]);
  await say(other, "<b>Here</b>", [other, page]);
  await say(page, "Grüße", [other, page]);
  await other.close();
  await say(page, "Alone again", [page]);
}

export const count = async (page: Page, label: string) =>
  Number((await figure(page, label).textContent()).replace(",", ""));

async function ticker(page: Page) {
  const readsOn = async () => {
    const before = await count(page, "Read");
    await expect(status(page)).toHaveText("Live");
    await expect.poll(() => count(page, "Read")).toBeGreaterThan(Math.max(240, before + 2));
  };
  await readsOn();

  await button(page, "Pause").click();
  await expect.poll(() => count(page, "In buffers")).toBeGreaterThan(0);
  const read = await count(page, "Read");
  const waiting = async () => (await count(page, "In buffers")) + (await count(page, "Held at server"));
  await expect.poll(waiting).toBeGreaterThan((await waiting()) + 1);
  expect(await count(page, "Read")).toBe(read);
  await button(page, "Continue").click();
  await readsOn();

  await button(page, "Cut the connection").click();
  await expect(status(page)).toHaveText("Reconnecting");
  // Ticks are made while nobody listens, so that there is something to miss.
  await page.waitForTimeout(300);
  await button(page, "Mend the connection").click();
  await readsOn();
  await expect(figure(page, "Gaps")).toHaveText("0");
  await expect(figure(page, "Repeats")).toHaveText("0");

  await button(page, "Cancel").click();
  await expect(status(page)).toContainText("Canceled");
  await button(page, "Start again").click();
  await expect(status(page)).toHaveText("Live");
}

async function signIn(page: Page) {
  await button(page, "Get the profile").click();
  await expect(status(page)).toContainText("The access token is missing");
  await page.getByLabel("Password").fill("wrong");
  await button(page, "Sign in").click();
  await expect(status(page)).toContainText("That name and password do not match.");
  await page.getByLabel("Password").fill("open sesame");
  await button(page, "Sign in").click();
  await expect(page.getByRole("heading", { name: "Signed in as guest" })).toBeVisible();

  await button(page, "Spoil the token").click();
  await button(page, "Three at once").click();
  const calls = items(page, "Calls");
  await expect(calls).toHaveCount(11);
  await expect(calls.filter({ hasText: "Refresh OK" })).toHaveCount(1);
  await expect(calls.filter({ hasText: "GetProfile Unauthenticated" })).toHaveCount(1 + 3);
  await expect(calls.filter({ hasText: "GetProfile OK" })).toHaveCount(1 + 3);

  await button(page, "Sign out").click();
  await button(page, "Get the profile").click();
  await expect(status(page)).toContainText("Unauthenticated");
}

async function deadline(page: Page) {
  await page.getByLabel("The server needs").fill("3000");
  await page.getByLabel("The page allows").fill("100");
  await button(page, "Call").click();
  await expect(status(page)).toContainText("DeadlineExceeded");
  await page.getByLabel("The server needs").fill("0");
  await page.getByLabel("The page allows").fill("3000");
  await button(page, "Call").click();
  await expect(status(page)).toContainText("OK");
}

async function retry(page: Page) {
  await button(page, "Call").click();
  await expect(items(page, "Timeline")).toHaveText(["Attempt 1 Unavailable", "Attempt 2 Unavailable", "Attempt 3 OK"]);
  await expect(status(page)).toContainText("OK");
}

async function richError(page: Page) {
  await button(page, "Book").click();
  await expect(status(page)).toContainText("InvalidArgument");
  await expect(page.getByLabel("Email")).toHaveAccessibleDescription(/^Give a whole address/);
  await expect(page.getByLabel("Guests")).toHaveAccessibleDescription("This tour has only 8 places.");
  await expect(page.getByLabel("Tour")).toHaveAttribute("aria-invalid", "false");
  await page.getByLabel("Email").fill("you@example.com");
  await page.getByLabel("Guests").fill("4");
  await page.getByLabel("Tour").selectOption("etna");
  await button(page, "Book").click();
  await expect(page.getByText("You are booked on The craters of Mount Etna")).toBeVisible();
  await expect(page.getByLabel("Email")).toHaveAttribute("aria-invalid", "false");
}

/** What a visitor does in each demo, by its name in the navigation. */
export const demos = {
  Search: search,
  "Look up": lookUp,
  Route: route,
  Chat: chat,
  Ticker: ticker,
  "Sign in": signIn,
  Deadline: deadline,
  Retry: retry,
  "Rich error": richError,
};

/** What a demo says in its place, for each client that cannot carry it. */
const refusals = {
  connect: { Chat: "Connect cannot stream both ways" },
  rest: { Chat: "REST cannot stream both ways" },
  "connect-web": {
    Route: "connect-web cannot stream requests",
    Chat: "connect-web cannot stream requests",
    "Rich error": "connect-web has no keys",
  },
};

/** Connect and REST give an error an HTTP status, which Chromium logs. These are the ones that the demos provoke. */
export function excuseErrorStatuses(problems: string[]) {
  const provoked = /^Failed to load resource: the server responded with a status of (400|401|404|503|504) /;
  problems.push(...problems.splice(0).filter((problem) => !provoked.test(problem)));
}

export async function driveEveryDemo(page: Page, url: string, backend: string, client: string) {
  await page.goto(`${url}?backend=${backend}&client=${client}`);
  for (const [label, drive] of Object.entries(demos)) {
    await test.step(label, async () => {
      await visit(page, label);
      const refusal = refusals[client]?.[label];
      if (refusal) await expect(page.getByRole("heading", { name: refusal })).toBeVisible();
      else await drive(page);
    });
  }
}
