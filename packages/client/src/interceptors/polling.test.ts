import { bearer, logger, retry } from "protolane";
import { expect, test } from "vitest";
import { chunked, note, OK, status } from "../../../../testing/frames.ts";
import { outcome, probe } from "../../test/calls.ts";

/** All in one chunk, so that each message but the first is at hand. */
const answer =
  (...end) =>
  () =>
    chunked([Buffer.concat([...["a", "b", "c"].map(note), ...end])]);
const shout = (result) => (result.done ? result : { value: { text: result.value.text.toUpperCase() } });

const wrappers = {
  "in a generator": async function* (messages) {
    for await (const value of messages) yield shout({ value }).value;
  },
  "by spreading the iterator": (messages) => ({
    [Symbol.asyncIterator]: () => ({ ...messages, next: () => messages.next().then(shout) }),
  }),
  "by patching the iterator": (messages) => {
    const { next } = messages;
    return Object.assign(messages, { next: () => next().then(shout) });
  },
};

test.each(Object.entries(wrappers))("no message gets past an interceptor that wraps them %s", async (_, wrap) => {
  const wrapping = (next) => async (request) => {
    const response = await next(request);
    return { ...response, message: wrap(response.message) };
  };
  for (const place of [0, 1, 2, 3]) {
    const received = [];
    const builtIns = [logger({ sink: (entry) => received.push(entry.received) }), retry(), bearer(() => "token")];
    const client = probe({ fetch: answer(OK), interceptors: builtIns.toSpliced(place, 0, wrapping) });
    expect([(await outcome(client.watch({}))).texts, received]).toEqual([["A", "B", "C"], [3]]);
  }
});

test.each([
  ["a status", status(14), 14],
  ["a message that cannot be decoded", Buffer.of(0, 0, 0, 0, 1, 0x0f), 13],
])("%s after messages that were at hand reaches the interceptors and the caller", async (_, end, code) => {
  const logged = [];
  const interceptors = [logger({ sink: (entry) => logged.push([entry.received, entry.code]) }), retry()];
  expect(await outcome(probe({ fetch: answer(end), interceptors }).watch({}))).toMatchObject({
    texts: ["a", "b", "c"],
    code,
  });
  expect(logged).toEqual([[3, code]]);
});
