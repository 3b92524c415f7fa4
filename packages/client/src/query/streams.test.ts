import { dehydrate, hydrate, onlineManager, QueryCache } from "@tanstack/query-core";
import { Code, ConnectError } from "protolane";
import { keyOf, liveOptions, streamOptions } from "protolane/query";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { BINARY, chunked, note, OK } from "../../../../testing/frames.ts";
import { mount, queryClient, shelfOf, titles, watchedShelf } from "../../test/shelf.ts";

beforeEach(
  () =>
    void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "performance"] }),
);
afterEach(() => void vi.useRealTimers());

/** Lets time pass in small steps, between which the server in this process does its work. */
async function pass(ms = 100) {
  for (let left = ms; left > 0; left -= 10) {
    await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(10);
  }
}

/** What a promise has given after `ms`. */
async function within(ms, promise) {
  const passed = pass(ms).then(() => "still waiting");
  const outcome = await Promise.race([promise.catch((error) => error), passed]);
  await passed;
  return outcome;
}

const down = () => new ConnectError("down", Code.Unavailable);
const openCount = (streams) => streams.filter(({ signal }) => !signal.aborted).length;

test("a list grows while the stream is open, keeps the latest under its bound, and is whole at the end", async () => {
  const { shelf, streams } = watchedShelf((stream) => stream.send("a"));
  const options = streamOptions(shelf.watch, { id: 1n }, { maxMessages: 3, headers: { "x-user": "ada" } });
  const { now } = mount(queryClient(), options);
  await pass();
  expect([titles(now().data), now().isFetching]).toEqual([["a"], true]);
  expect([streams[0].request.id, streams[0].requestHeader.get("x-user")]).toEqual([1n, "ada"]);

  streams[0].send(..."bcdefgh");
  await pass();
  const kept = now().data[2];
  expect(titles(now().data)).toEqual([..."fgh"]);

  streams[0].send("i");
  streams[0].end();
  await pass();
  expect([titles(now().data), now().isFetching, streams.length]).toEqual([[..."ghi"], false, 1]);
  expect(now().data[1]).toBe(kept);
});

test("a live query has the latest message", async () => {
  const { shelf, streams } = watchedShelf((stream) => stream.send("a"));
  const { now } = mount(queryClient(), liveOptions(shelf.watch, {}));
  await pass();
  expect(now().data.title).toBe("a");
  streams[0].send("b", "c");
  await pass();
  expect([now().data.title, now().isFetching]).toEqual(["c", true]);
});

test("a fast stream is written to the cache in batches", async () => {
  const burst = Buffer.concat(Array.from({ length: 20_000 }, (_, index) => note(`${index}`)));
  const shelf = shelfOf({}, { fetch: () => chunked([burst, OK], BINARY) });
  const { now, results } = mount(queryClient(), streamOptions(shelf.watch, {}));
  await pass(200);
  expect([now().data.length, now().data.at(-1).title, now().isFetching]).toEqual([1000, "19999", false]);
  expect(results.length).toBeLessThan(20);
});

test("a source that never waits does not keep a server's prefetch from ending", async () => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: Buffer.concat(Array(512).fill(note("a"))) }) }) };
  const shelf = shelfOf({}, { fetch: () => chunked(endless) });
  const options = streamOptions(shelf.watch, {}, { waitMs: 10 });
  expect(await within(30, queryClient({ isServer: true }).fetchQuery(options))).toHaveLength(1000);
});

describe.each([
  ["streamOptions", streamOptions, [], (data) => titles(data)?.join()],
  ["liveOptions", liveOptions, null, (data) => data?.title],
])("%s", (_, optionsOf, empty, shown) => {
  /** Each stream sends its number, and stays open. */
  const numbered = () => watchedShelf((stream, number) => stream.send(`${number}`));

  test("a stream that ends with no message succeeds, and replaces what was there", async () => {
    const { shelf } = watchedShelf((stream, number) => (number === 1 && stream.send("a")) & stream.end());
    const { now, observer } = mount(queryClient(), optionsOf(shelf.watch, {}));
    await pass();
    expect(shown(now().data)).toBe("a");
    await within(100, observer.refetch());
    expect(now()).toMatchObject({ status: "success", data: empty, isFetching: false });
  });

  test("a silent stream stops being pending, and stays open", async () => {
    const { shelf, streams } = watchedShelf();
    const { now } = mount(queryClient(), optionsOf(shelf.watch, {}));
    await pass(1100);
    expect(now()).toMatchObject({ status: "success", data: empty, isFetching: true });
    streams[0].send("a");
    await pass();
    expect(shown(now().data)).toBe("a");
  });

  test("observers share one stream, which closes when the last leaves and opens for the next", async () => {
    const { shelf, streams } = numbered();
    const client = queryClient({ queries: { staleTime: Infinity, refetchOnMount: false } });
    const first = mount(client, optionsOf(shelf.watch, {}));
    await pass();
    const second = mount(client, optionsOf(shelf.watch, {}));
    first.leave();
    await pass(6000);
    expect([streams.length, openCount(streams)]).toEqual([1, 1]);
    second.leave();
    await pass();
    expect(openCount(streams)).toBe(0);

    const { now } = mount(client, { ...optionsOf(shelf.watch, {}), staleTime: Infinity });
    expect(shown(now().data)).toBe("1");
    await pass();
    expect([shown(now().data), openCount(streams)]).toEqual(["2", 1]);
  });

  test("the stream closes while its hook is disabled", async () => {
    const { shelf, streams } = numbered();
    const { observer, now } = mount(queryClient(), optionsOf(shelf.watch, {}));
    await pass();
    observer.setOptions(optionsOf(shelf.watch, {}, { enabled: false }));
    await pass();
    expect([openCount(streams), now().isFetching, now().error]).toEqual([0, false, null]);
    observer.setOptions(optionsOf(shelf.watch, {}));
    await pass();
    expect(shown(now().data)).toBe("2");
  });

  test("invalidating opens the stream anew, and neither that nor fetchQuery waits for its end", async () => {
    const { shelf, streams } = numbered();
    const [client, options] = [queryClient(), optionsOf(shelf.watch, {})];
    const { now } = mount(client, options);
    expect(shown(await within(100, client.fetchQuery(options)))).toBe("1");
    expect(await within(100, client.invalidateQueries({ queryKey: keyOf(shelf) }))).toBe(undefined);
    expect(shown(await within(100, client.fetchQuery(options)))).toBe("2");
    client.invalidateQueries({ refetchType: "none" });
    expect(shown(await within(100, client.fetchQuery(options)))).toBe("2");
    expect([now().isFetching, streams.length, openCount(streams)]).toEqual([true, 2, 1]);
  });

  test("a stream that has ended is cached for the app's staleTime", async () => {
    const { shelf, streams } = watchedShelf((stream) => stream.end());
    const client = queryClient({ queries: { staleTime: 60_000 } });
    for (const settings of [{}, {}, { staleTime: 0 }]) {
      mount(client, optionsOf(shelf.watch, {}, settings));
      await pass();
    }
    expect(streams).toHaveLength(2);
  });

  test("an error after a message keeps the message, and reaches the hook and the cache", async () => {
    const { shelf, streams } = numbered();
    const onError = vi.fn();
    const { now } = mount(queryClient({ queryCache: new QueryCache({ onError }) }), optionsOf(shelf.watch, {}));
    await pass();
    streams[0].send("last");
    streams[0].fail(new ConnectError("gone", Code.NotFound));
    await pass();
    expect([now().error.code, shown(now().data)]).toEqual([Code.NotFound, expect.stringMatching(/last$/)]);
    expect([onError.mock.calls.length, streams.length]).toEqual([1, 1]);
  });

  test("a stream that drops each time runs out of retries", async () => {
    const { shelf, streams } = watchedShelf((stream, number) => {
      stream.send(`${number}`);
      setTimeout(() => stream.fail(down()), 50);
    });
    const { now } = mount(queryClient(), optionsOf(shelf.watch, {}));
    await pass(1000);
    expect([now().error.code, shown(now().data), streams.length]).toEqual([Code.Unavailable, "4", 4]);
  });

  test("with resume, a drop is no error, and the same request starts the data afresh", async () => {
    const { shelf, streams } = numbered();
    const onState = vi.fn();
    const { now, results } = mount(queryClient(), optionsOf(shelf.watch, {}, { resume: { onState } }));
    for (let drops = 0; drops < 5; drops++) {
      await pass(200);
      streams.at(-1).fail(down());
    }
    await pass(200);
    expect(shown(now().data)).toBe("6");
    expect(results.filter(({ failureCount }) => failureCount)).toEqual([]);
    expect(onState).toHaveBeenCalledWith("reconnecting", expect.objectContaining({ code: Code.Unavailable }));
  });

  test("leaving during resume's wait opens nothing more", async () => {
    const { shelf, streams } = watchedShelf((stream) => stream.fail(down()));
    const { leave } = mount(queryClient(), optionsOf(shelf.watch, {}, { resume: true }));
    await pass(50);
    leave();
    await pass(1000);
    expect(streams).toHaveLength(1);
  });

  test("a stream whose first data comes as the device goes offline is opened again when it is back", async () => {
    const { shelf, streams } = watchedShelf();
    const client = queryClient();
    client.mount();
    onTestFinished(() => client.unmount() ?? onlineManager.setOnline(true));
    const { now } = mount(client, optionsOf(shelf.watch, {}));
    await pass();
    onlineManager.setOnline(false);
    streams[0].send("a");
    await pass();
    expect([now().isPaused, openCount(streams)]).toEqual([true, 0]);
    onlineManager.setOnline(true);
    await pass();
    expect(openCount(streams)).toBe(1);
  });

  test.each([
    ["endless", (stream) => stream.send("a"), 300, "a"],
    ["silent", () => {}, 1100, shown(empty)],
  ])("a server's prefetch of an %s stream ends, and closes it", async (_, onOpen, ms, expected) => {
    const { shelf, streams } = watchedShelf(onOpen);
    const data = await within(ms, queryClient({ isServer: true }).fetchQuery(optionsOf(shelf.watch, {})));
    expect([shown(data), openCount(streams)]).toEqual([expected, 0]);
  });

  test.each([
    ["has ended", 300],
    ["is pending", 0],
  ])("a browser shows a server's prefetch that %s, and then opens the stream", async (_, ms) => {
    const { shelf, streams } = numbered();
    const server = queryClient({ isServer: true });
    server.prefetchQuery(optionsOf(shelf.watch, {}));
    await pass(ms);
    const state = dehydrate(server, { shouldDehydrateQuery: () => true });

    const browser = queryClient({ queries: { staleTime: 60_000 } });
    hydrate(browser, state);
    const { results } = mount(browser, optionsOf(shelf.watch, {}));
    await pass(500);
    expect([...new Set(results.map(({ data }) => shown(data)).filter(Boolean))]).toEqual(["1", "2"]);
    expect([streams.length, openCount(streams)]).toEqual([2, 1]);
  });

  test("a page that is visited again opens its stream after the server's pending prefetch", async () => {
    const { shelf, streams } = numbered();
    const [browser, server] = [queryClient(), queryClient()];
    const { leave } = mount(browser, optionsOf(shelf.watch, {}));
    await pass();
    leave();
    server.prefetchQuery(optionsOf(shelf.watch, {}));
    const [pending] = dehydrate(server, { shouldDehydrateQuery: () => true }).queries;
    hydrate(browser, { queries: [{ ...pending, dehydratedAt: Infinity }] });
    const { now } = mount(browser, optionsOf(shelf.watch, {}));
    await pass(500);
    expect([shown(now().data), streams.length]).toEqual(["3", 3]);
  });

  test("a browser's prefetch leaves the stream open for a while, for a component to take over", async () => {
    const { shelf, streams } = numbered();
    const client = queryClient();
    const [taken, forgotten] = [1n, 2n].map((id) => optionsOf(shelf.watch, { id }));
    expect(shown(await within(300, client.fetchQuery(taken)))).toBe("1");
    await within(300, client.prefetchQuery(forgotten));
    mount(client, taken);
    await pass(5100);
    expect(streams.map(({ signal }) => signal.aborted)).toEqual([false, true]);
  });
});

test("resume's request goes on after the last message, and the list with it", async () => {
  const { shelf, streams } = watchedShelf((stream) => stream.send(`${stream.request.title}+`));
  const resume = { request: ({ title }) => ({ title }) };
  const { now } = mount(queryClient(), streamOptions(shelf.watch, { title: "a" }, { resume }));
  await pass();
  streams[0].fail(down());
  await pass(200);
  expect(titles(now().data)).toEqual(["a+", "a++"]);
});

test("waitMs of Infinity awaits the whole of a slow stream", async () => {
  const { shelf } = watchedShelf((stream) => {
    stream.send("a");
    setTimeout(() => stream.send("b") & stream.end(), 2000);
  });
  const options = streamOptions(shelf.watch, {}, { waitMs: Infinity });
  expect(titles(await within(2100, queryClient({ isServer: true }).fetchQuery(options)))).toEqual(["a", "b"]);
});

test("an observer in a script, which TanStack takes for a server, follows the stream", async () => {
  const { shelf, streams } = watchedShelf((stream) => stream.send("a"));
  const { now } = mount(queryClient({ isServer: true }), streamOptions(shelf.watch, {}));
  await pass();
  streams[0].send("b");
  await pass();
  expect(titles(now().data)).toEqual(["a", "b"]);
});
