import { bearer, Code } from "protolane";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { chunked, note, OK, status } from "../../../../testing/frames.ts";
import { outcome, probe } from "../../test/calls.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** `get` is the refresh, and gives the valid token while the user is signed in. The other methods need that token. */
function setUp(sourceFor) {
  const state = { signedIn: false, valid: "t1", token: "old" };
  function fetch(url, { headers }) {
    const allowed = url.endsWith("/Get") ? state.signedIn : headers.get("authorization") === `Bearer ${state.valid}`;
    return chunked(allowed ? [note(state.valid), OK] : [status(Code.Unauthenticated)]);
  }
  async function renew() {
    state.token = (await client.get({})).text;
    return state.token;
  }
  const client = probe({ fetch, interceptors: [bearer(sourceFor(renew, state))] });
  return { state, client };
}

/** The code of a call, or "waiting" if it has not ended in this time. */
async function codeWithin(ms, call) {
  let result = "waiting";
  outcome(call).then(({ code }) => (result = code));
  await vi.advanceTimersByTimeAsync(ms);
  return result;
}

/** A source that hands the refresh that is under way to whoever asks. */
const sharing = (start) => (renew, state) => {
  let pending: Promise<string> | undefined;
  return ({ refresh }) => {
    if (refresh) pending ??= start(renew).finally(() => (pending = undefined));
    return pending ?? state.token;
  };
};
const afterAWait = (renew) => sleep(5).then(renew);

describe.each([
  ["at once", 0, (renew, state) => (context) => (context.refresh ? renew() : state.token)],
  ["at once, and shares", 0, sharing((renew) => renew())],
  ["after a wait", 10_000, (renew, state) => (context) => (context.refresh ? afterAWait(renew) : state.token)],
  ["after a wait, and shares", 10_000, sharing(afterAWait)],
])("a source that calls its own channel %s", (name, limitMs, sourceFor) => {
  test("fails its calls in time when that is refused, and leaves no timer", async () => {
    const { client } = setUp(sourceFor);
    const calls = [client.charge({}), client.watch({}), client.charge({})].map(outcome);
    const all = Promise.all(calls).then((results) => ({ text: results.map(({ code }) => code).join() }));
    expect(await codeWithin(limitMs, all)).toBe(0);
    expect([(await all).text, vi.getTimerCount()]).toEqual(["16,16,16", 0]);
  });

  // There the refresh is handed its own promise as its token, so it cannot be sent.
  if (name === "after a wait, and shares") return;
  test("refreshes again after a new sign-in", async () => {
    const { state, client } = setUp(sourceFor);
    expect(await codeWithin(limitMs, client.charge({}))).toBe(Code.Unauthenticated);
    state.signedIn = true;
    for (state.valid of ["t1", "t2"]) expect(await codeWithin(10, client.charge({}))).toBe(0);
  });
});

test("a source that tries its refused call again is not waited for twice", async () => {
  const twice = (renew) => afterAWait(renew).catch(renew);
  const { client } = setUp((renew, state) => (context) => (context.refresh ? twice(renew) : state.token));
  expect(await codeWithin(10_000, client.charge({}))).toBe(Code.Unauthenticated);
});

describe("a slow refresh on its own", () => {
  const slowly = (_renew, state) => async (context) => {
    if (context.refresh) state.token = await sleep(60_000).then(() => state.valid);
    return state.token;
  };

  test("succeeds, for every call that was under way", async () => {
    const { client } = setUp(slowly);
    const calls = Promise.all([client.charge({}), client.charge({})].map(outcome));
    await vi.advanceTimersByTimeAsync(60_000);
    expect((await calls).map(({ code }) => code)).toEqual([0, 0]);
  });

  test("succeeds while its own call is slow", async () => {
    const { state, client } = setUp(
      (renew, state) => (context) => (context.refresh ? sleep(30_000).then(renew) : state.token),
    );
    state.signedIn = true;
    expect(await codeWithin(30_000, client.charge({}))).toBe(0);
  });
});

test("a source that refreshes by the clock, and whose call is refused, fails in time", async () => {
  const { client } = setUp((renew, state) => {
    let pending: Promise<string> | undefined;
    return ({ refresh }) => {
      if (pending) return refresh ? pending : state.token;
      pending = afterAWait(renew).finally(() => (pending = undefined));
      return pending;
    };
  });
  expect(await codeWithin(10_000, client.charge({}))).toBe(Code.Unauthenticated);
});

test("a source whose call for a first token needs that token fails at once, and works once there is one", async () => {
  const { state, client } = setUp((renew, state) => () => state.token ?? renew());
  state.token = undefined;
  const { code, error } = await outcome(client.charge({}));
  expect([code, error.rawMessage]).toEqual([Code.Unauthenticated, expect.stringContaining("its own channel")]);
  state.token = state.valid;
  expect(await codeWithin(0, client.charge({}))).toBe(0);
});

test("a source that is slow to start serves the calls that begin meanwhile", async () => {
  const { client } = setUp((_renew, state) => {
    const started = sleep(30_000);
    return () => started.then(() => state.valid);
  });
  const first = outcome(client.charge({}));
  await vi.advanceTimersByTimeAsync(100);
  expect([await codeWithin(30_000, client.charge({})), (await first).code]).toEqual([0, 0]);
});
