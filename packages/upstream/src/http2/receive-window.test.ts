import { afterEach, expect, test, vi } from "vitest";
import { INITIAL_WINDOW_BYTES, Link, ReceiveWindow } from "./receive-window.ts";

afterEach(() => void vi.restoreAllMocks());

/** A backend that sends all that it may, on a simulated clock. Gives the window after forty round trips. */
function windowAfter({ roundTripMs, readBytesPerMs = Infinity, mayGrow = true }) {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const link = new Link();
  const window = new ReceiveWindow(link);
  let credit = INITIAL_WINDOW_BYTES;
  let unread = 0;
  for (let round = 0; round < 40; round++) {
    now += roundTripMs;
    link.receivedBytes += credit;
    if (credit > 0) expect(window.receive(credit)).toBe(true);
    unread = Math.max(0, unread + credit - readBytesPerMs * roundTripMs);
    credit = window.grant({ unread, needed: 0, mayGrow });
  }
  return credit + unread;
}

test("a long link gets a window that carries 100 MB/s", () => {
  expect(windowAfter({ roundTripMs: 50 })).toBeGreaterThan(5e6);
});

test.each([
  ["a short link", { roundTripMs: 0.1 }],
  ["a slow reader", { roundTripMs: 50, readBytesPerMs: 1000 }],
  ["a gateway that is short of memory", { roundTripMs: 50, mayGrow: false }],
])("%s keeps it under 512 KiB", (_, setting) => {
  expect(windowAfter(setting)).toBeLessThan(512 * 1024);
});

test("it opens for the rest of a message that the reader waits for, and no further", () => {
  const window = new ReceiveWindow(new Link());
  window.receive(INITIAL_WINDOW_BYTES);
  expect(window.grant({ unread: INITIAL_WINDOW_BYTES, needed: 900_000, mayGrow: true })).toBe(900_000);
  expect([window.receive(900_000), window.receive(1)]).toEqual([true, false]);
});
