import { expect, test, vi } from "vitest";
import { callOf } from "../../test/support.ts";
import { createHistory } from "./history.ts";
import { createOutbox } from "./outbox.ts";

const message = (index, data = "AA==") => ({ index, direction: "received", ms: 0, size: 1, data });
const ended = { code: 0, message: "", ms: 1 };
const weightOf = (calls) => calls.flatMap((call) => call.messages).reduce((sum, { data }) => sum + data.length, 0);

test("an update adds its messages, in order, and replaces the rest", () => {
  const history = createHistory();
  history.add(callOf({ messages: [message(0), message(2)] }));
  history.add(callOf({ messages: [message(1)], outcome: ended }));
  expect(history.list()).toEqual([callOf({ messages: [message(0), message(1), message(2)], outcome: ended })]);
});

test("a long stream keeps its first hundred messages and its latest", () => {
  const history = createHistory();
  for (let index = 0; index < 50_000; index++) history.add(callOf({ messages: [message(index)] }));
  const indexes = history.get("1").messages.map(({ index }) => index);
  expect(indexes.length).toBeLessThanOrEqual(1200);
  expect(indexes.slice(0, 100)).toEqual([...Array(100).keys()]);
  expect(indexes.slice(-900)).toEqual([...Array(900).keys()].map((at) => 49_100 + at));
});

test("large messages are bounded by their size, in one call and in all", () => {
  const history = createHistory();
  const data = "A".repeat(2 ** 20);
  for (let index = 0; index < 200; index++) history.add(callOf({ messages: [message(index, data)] }));
  expect(weightOf(history.list())).toBeLessThan(20 * 2 ** 20);
  expect(history.get("1").messages.map(({ index }) => index)).toEqual(expect.arrayContaining([0, 199]));

  for (let id = 2; id < 200; id++) history.add(callOf({ id: `${id}`, messages: [message(0, data)], outcome: ended }));
  expect(weightOf(history.list())).toBeLessThanOrEqual(48 * 2 ** 20);
  expect(history.get("199")).toBeDefined();
});

test("the oldest calls go first, but an open stream outlives those that have ended", () => {
  const history = createHistory();
  history.add(callOf({ id: "stream" }));
  for (let id = 0; id < 2000; id++) history.add(callOf({ id: `${id}`, outcome: ended }));
  const ids = history.list().map(({ id }) => id);
  expect([ids.length, ids[0], ids[1], ids.at(-1)]).toEqual([500, "stream", "1501", "1999"]);

  for (let id = 0; id < 2000; id++) history.add(callOf({ id: `open ${id}` }));
  expect(history.list()).toHaveLength(500);
});

test("an outbox holds a bounded backlog for a reader that has stalled, and sends it when there is room", () => {
  vi.useFakeTimers();
  const socket = { readyState: 1, bufferedAmount: 2 ** 24, send: vi.fn() };
  const outbox = createOutbox(() => socket);
  for (let index = 0; index < 10_000; index++) outbox.add(callOf({ messages: [message(index)] }));
  vi.advanceTimersByTime(1000);
  expect(socket.send).not.toHaveBeenCalled();

  socket.bufferedAmount = 0;
  vi.advanceTimersByTime(1000);
  vi.useRealTimers();
  expect(socket.send).toHaveBeenCalledOnce();
  const [{ messages }] = JSON.parse(socket.send.mock.calls[0][0]).calls;
  expect(messages.length).toBeLessThanOrEqual(1200);
  expect(messages.at(-1).index).toBe(9999);
});
