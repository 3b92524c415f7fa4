import { Code, resume } from "protolane";
import { expect, onTestFinished, test, vi } from "vitest";
import { chunked, note, OK, status } from "../../../../testing/frames.ts";
import { outcome, probe } from "../../test/calls.ts";
import { scripted } from "../../test/loopback.ts";

function follow(channel, options) {
  const states = [];
  const onState = (state, error) => states.push(error ? `${state} ${error.code}` : state);
  const open = (last, call) => probe(channel).watch({ text: last?.text }, call);
  return { states, stream: resume(open, { initialBackoffMs: 1, onState, ...options }) };
}

test("a stream goes on from its last message after each kind of drop", async () => {
  const { baseUrl, requests } = await scripted(
    { body: [note("1")], hold: true },
    { http: 502, headers: { "content-type": "text/html" } },
    { body: [note("2")] },
    { body: [note("3"), note("lost").subarray(0, 7)] },
    { body: [note("4"), OK] },
  );
  const { states, stream } = follow({ baseUrl });
  expect((await stream.next()).value.text).toBe("1");
  requests[0].socket.destroy();
  expect(await outcome(stream)).toEqual({ code: 0, texts: ["2", "3", "4"] });
  expect(requests.map(({ body }) => body)).toEqual(["", "1", "1", "2", "3"].map(note));
  expect(states.join(", ")).toBe(
    "connecting, open, reconnecting 14, reconnecting 14, open, reconnecting 2, open, reconnecting 13, open, closed",
  );
});

test.each([
  ["a status that is no drop", status(7), {}, 1],
  ["a server's own words about a body", status(2, "grpc-message: the body ended"), {}, 1],
  ["maxAttempts failures in a row", status(14), { maxAttempts: 3 }, 3],
  ["what shouldResume allows", status(10), { maxAttempts: 2, shouldResume: ({ code }) => code === 10 }, 2],
])("it ends at %s", async (_, trailers, options, attempts) => {
  const { baseUrl, requests } = await scripted({ body: [trailers] });
  const { states, stream } = follow({ baseUrl }, options);
  const { code } = await outcome(stream);
  expect([requests.length, states.at(-1)]).toEqual([attempts, `closed ${code}`]);
});

test("break closes the request", async () => {
  const { baseUrl, requests } = await scripted({ body: [note("1")], hold: true });
  const { states, stream } = follow({ baseUrl });
  for await (const _ of stream) break;
  await requests[0].closed;
  expect(states).toEqual(["connecting", "open", "closed 1"]);
});

test("the wait grows until a message comes, and an abort ends it", async () => {
  vi.useFakeTimers({ now: 0 });
  vi.spyOn(Math, "random").mockReturnValue(0.5);
  onTestFinished(() => vi.useRealTimers().restoreAllMocks());
  const times = [];
  const fetch = () => chunked(times.push(Date.now()) === 4 ? [note("1"), status(14)] : [status(14)]);
  const controller = new AbortController();
  const result = outcome(follow({ fetch }, { initialBackoffMs: 100, signal: controller.signal }).stream);
  await vi.advanceTimersByTimeAsync(900);
  controller.abort();
  expect(await result).toMatchObject({ code: Code.Canceled, texts: ["1"] });
  expect([times, vi.getTimerCount()]).toEqual([[0, 100, 300, 700, 800], 0]);
});
