import { create } from "@bufbuild/protobuf";
import { createClient } from "@connectrpc/connect";
import { bearer, createChannel, logger, retry } from "protolane";
import { toTransport } from "protolane/connect";
import { describe, expect, test } from "vitest";
import { chunked, frame, note, OK, status } from "../../../../testing/frames.ts";
import { outcome } from "../../test/calls.ts";
import { createFormsClient, FormCodec, FormSchema, Forms } from "../../test/form.proto";

/** A client whose first `failures` attempts are refused, and the bodies and headers that it sends. */
function recorded(interceptors, failures = 0) {
  const [bodies, headers] = [[], []];
  function fetch(_url, init) {
    headers.push(init.headers.get("x-step"));
    return chunked(bodies.push(Buffer.from(init.body)) > failures ? [note(""), OK] : [status(14)]);
  }
  const channel = createChannel({ baseUrl: "http://localhost", fetch, interceptors });
  return { client: createFormsClient(channel), channel, bodies, headers };
}

const bodyOf = (...messages) => Buffer.concat(messages.map((message) => frame(0, FormCodec.encode(message))));
const slow = (next) => async (request) => next(await request);
const retryAll = retry({ methods: () => true, initialBackoffMs: 1 });

const filled = () => ({
  text: "a",
  data: Buffer.of(1),
  child: { child: { text: "b" } },
  rows: [{ numbers: [1] }],
  named: { x: { data: Uint8Array.of(2) } },
  pick: { case: "picked", value: { pick: { case: "blob", value: Uint8Array.of(3) } } },
  json: { list: [{ deep: 1 }] },
  wrapped: Uint8Array.of(4),
  $unknown: [{ no: 99, wireType: 0, data: Uint8Array.of(5) }],
});

function spoil(form) {
  form.text = "";
  form.count = 1;
  form.data[0] = 9;
  form.child.child.text = "";
  form.rows[0].numbers.push(9);
  form.rows.push({});
  form.named.x.data[0] = 9;
  form.named.y = {};
  form.pick.value.pick.value[0] = 9;
  Object.assign(form.pick, { case: "blob", value: Uint8Array.of(9) });
  form.json.list[0].deep = 9;
  form.wrapped[0] = 9;
  form.$unknown[0].data[0] = 9;
}

/** A class with private state behind getters, as Svelte compiles `$state` fields. */
function withGetters(fields) {
  class State {}
  for (const name of [...Object.keys(fields), "count"]) {
    Object.defineProperty(State.prototype, name, { get: () => fields[name], set: (value) => (fields[name] = value) });
  }
  return new State();
}

const holders = {
  "a plain object": (fields) => fields,
  "a message": (fields) => Object.assign(create(FormSchema), fields),
  "a class with getters": withGetters,
  "an object that inherits its fields": (fields) => Object.create(fields),
  "a proxy that only answers reads": (fields) =>
    new Proxy({}, { get: (_, name) => fields[name], set: (_, name, value) => Reflect.set(fields, name, value) }),
  "an object with a kind of its own": (fields) => Object.assign(fields, { [Symbol.toStringTag]: "Model" }),
};

describe.each([
  ["no interceptor", []],
  ["one that waits", [slow]],
  ["bearer, retry and logger", [logger({ sink() {} }), retryAll, bearer(async () => "token")]],
])("with %s, a request is what it was at the call", (_, interceptors) => {
  test.each(Object.entries(holders))("from %s", async (_, hold) => {
    const { client, bodies } = recorded(interceptors);
    for (const method of ["save", "follow"]) {
      const form = hold(filled());
      const call = client[method](form);
      spoil(form);
      expect((await outcome(call)).code).toBe(0);
    }
    expect(bodies).toEqual([bodyOf(filled()), bodyOf(filled())]);
  });

  test("from one object in a loop, headers too", async () => {
    const { client, bodies, headers } = recorded(interceptors);
    const [form, options] = [{}, { headers: {} }];
    const calls = ["save", "follow", "save"].map((method, step) => {
      form.count = step;
      options.headers["x-step"] = `${step}`;
      return client[method](form, options);
    });
    await Promise.all(calls.map(outcome));
    const sent = Object.fromEntries(headers.map((step, index) => [step, bodies[index]]));
    expect(sent).toEqual({ 0: bodyOf({ count: 0 }), 1: bodyOf({ count: 1 }), 2: bodyOf({ count: 2 }) });
  });

  test("through toTransport", async () => {
    const { channel, bodies } = recorded(interceptors);
    const { $unknown, ...form } = filled();
    const expected = bodyOf(form);
    const call = createClient(Forms, toTransport(channel)).save(form);
    spoil(Object.assign(form, { $unknown }));
    await call;
    expect(bodies).toEqual([expected]);
  });

  test("and a wrong one is refused by its field", async () => {
    const { client, bodies } = recorded(interceptors);
    const loop = {};
    loop.child = loop;
    for (const [form, text] of [
      [{ time: new Date() }, "time: expected a plain object, got Date"],
      [{ named: new Map([["x", {}]]) }, "named: expected a plain object, got Map"],
      [{ rows: [{ text: 1 }] }, "rows.text: expected a string"],
      [loop, "more than 100 levels"],
    ]) {
      expect((await outcome(client.save(form))).message).toContain(text);
      expect((await outcome(client.follow(form))).message).toContain(text);
    }
    expect(bodies).toEqual([]);
  });
});

test.each(Object.entries(holders))("retry sends a stream again as it was, from %s that is reused", async (_, hold) => {
  const { client, bodies } = recorded([retryAll], 1);
  async function* forms() {
    const form = hold(filled());
    yield form;
    spoil(form);
    yield form;
  }
  await client.upload(forms());
  const spoilt = filled();
  spoil(spoilt);
  expect(bodies).toEqual([bodyOf(filled(), spoilt), bodyOf(filled(), spoilt)]);
});

test("an interceptor reads, changes and replaces a copy, even of a frozen request", async () => {
  const edit = (next) => (request) => {
    request.message.child.text += "!";
    return next({ ...request, message: { ...request.message, count: request.message.text.length } });
  };
  const { client, bodies } = recorded([edit]);
  const form = Object.freeze({ text: "abc", child: Object.freeze({ text: "b" }) });
  await client.save(form);
  await client.save(withGetters(form));
  expect(bodies).toEqual(Array(2).fill(bodyOf({ text: "abc", count: 3, child: { text: "b!" } })));
});

test("an interceptor may complete a request that could not be encoded, and the rest is still as it was", async () => {
  const mend = (next) => async (request) => next({ ...request, message: { ...(await request.message), count: 1 } });
  const { client, bodies } = recorded([mend]);
  const form = { ...filled(), count: "one" };
  const call = client.save(form);
  spoil(form);
  await call;
  expect(bodies).toEqual([bodyOf({ ...filled(), count: 1 })]);
});

test("an interceptor sees a message's defaults, which stay unset", async () => {
  const seen = [];
  const { client, bodies } = recorded([(next) => (request) => seen.push(request.message.count) && next(request)]);
  await client.save(FormCodec.decode(new Uint8Array()));
  expect([seen, bodies]).toEqual([[7], [bodyOf({})]]);
});
