import { bearer, Code, ConnectError } from "protolane";
import { expect, test, vi } from "vitest";
import { notes, outcome, probe } from "../../test/calls.ts";
import { routed } from "../../test/loopback.ts";

/** A server that accepts only `state.valid`, and a source that holds an expired token until it is refreshed. */
async function setUp({ refresh = () => "new", delay = () => {} } = {}) {
  const state = { valid: "new", token: "old", refreshes: 0, seen: [] };
  async function check({ text }, { requestHeader }) {
    const header = requestHeader.get("authorization");
    state.seen.push(header);
    await delay(text);
    if (header !== `Bearer ${state.valid}`) throw new ConnectError("who?", Code.Unauthenticated);
    return { text };
  }
  const baseUrl = await routed({
    get: () => ({ text: state.valid }),
    charge: check,
    async *watch(request, context) {
      yield await check(request, context);
      if (request.text === "expire") throw new ConnectError("expired", Code.Unauthenticated);
    },
    upload: async (requests, context) => check({ text: (await outcome(requests)).texts.join("") }, context),
  });
  async function source(context) {
    if (context.refresh) {
      state.refreshes++;
      state.token = await refresh();
    }
    return state.token;
  }
  return { state, client: probe({ baseUrl, interceptors: [bearer(source)] }) };
}

test("calls of every kind share one refresh, and are each repeated once", async () => {
  const { state, client } = await setUp();
  const calls = [client.charge({ text: "a" }), client.watch({ text: "b" }), client.upload(notes("c", "d"))];
  expect((await Promise.all(calls.map(outcome))).flatMap(({ texts }) => texts)).toEqual(["a", "b", "cd"]);
  expect([state.refreshes, state.seen.length]).toEqual([1, 6]);
});

test("a rejection that comes after the refresh does not refresh again, but a later expiry does", async () => {
  let release: (value?: unknown) => void;
  const held = new Promise((resolve) => (release = resolve));
  const { state, client } = await setUp({ delay: (text) => text === "slow" && held, refresh: () => state.valid });
  const slow = client.charge({ text: "slow" });
  await client.charge({});
  release();
  await slow;
  expect(state.refreshes).toBe(1);
  state.valid = "newer";
  await client.charge({});
  expect(state.refreshes).toBe(2);
});

test("a call that starts during a refresh shares it", async () => {
  let finish: (value: unknown) => void;
  const { state, client } = await setUp({ refresh: () => new Promise((resolve) => (finish = resolve)) });
  const first = client.charge({});
  await vi.waitUntil(() => finish, 20_000);
  const second = client.charge({});
  await vi.waitUntil(() => state.seen.length === 2, 20_000);
  finish("new");
  await Promise.all([first, second]);
  expect([state.refreshes, state.seen.slice(2)]).toEqual([1, ["Bearer new", "Bearer new"]]);
});

test("a refresh can itself make a call on the channel", async () => {
  async function refresh() {
    await Promise.resolve();
    return (await client.get({})).text;
  }
  const { client } = await setUp({ refresh });
  expect((await client.charge({ text: "a" })).text).toBe("a");
});

test.each([
  ["is rejected too", "worse", 2],
  ["is missing", undefined, 1],
])("the server's error stands when the new token %s", async (_, token, attempts) => {
  const { state, client } = await setUp({ refresh: () => token });
  expect(await outcome(client.charge({}))).toMatchObject({ code: Code.Unauthenticated, message: "who?" });
  expect([state.refreshes, state.seen.length]).toEqual([1, attempts]);
});

test("a refresh that fails is reported, and the next call tries again", async () => {
  const cause = new Error("no session");
  const { client } = await setUp({ refresh: vi.fn().mockRejectedValueOnce(cause).mockResolvedValue("new") });
  expect((await outcome(client.charge({}))).error).toMatchObject({ code: Code.Unauthenticated, cause });
  expect((await outcome(client.charge({}))).code).toBe(0);
});

test("a stream that has delivered a message is not repeated", async () => {
  const { state, client } = await setUp();
  state.token = "new";
  expect(await outcome(client.watch({ text: "expire" }))).toMatchObject({ texts: ["expire"], message: "expired" });
  expect(state.seen).toHaveLength(1);
});

test("no token sends no header, and a call's own header is left alone", async () => {
  const { state, client } = await setUp({ refresh: () => null });
  state.token = null;
  await outcome(client.charge({}));
  await outcome(client.charge({}, { headers: { authorization: "Basic abc" } }));
  expect([state.seen, state.refreshes]).toEqual([[null, "Basic abc"], 1]);
});

test("a token that is no header value is not quoted", async () => {
  const { error } = await outcome(probe({ interceptors: [bearer(() => "sec\nret")] }).get({}));
  expect([error.rawMessage, error.cause]).toEqual([
    'the token has characters that a header cannot hold, so "authorization" cannot be sent',
    undefined,
  ]);
});
