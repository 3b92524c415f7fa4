import { createClient } from "@connectrpc/connect";
import { createChannel } from "protolane";
import { toTransport } from "protolane/connect";
import { expect, test } from "vitest";
import { chunked, note, OK } from "../../../testing/frames.ts";
import { createStepsClient, Steps } from "../../../testing/schemas/legacy/edges.proto";

function setUp() {
  const called = [];
  const fetch = (url) => called.push(url.split("/").pop()) && chunked([note(""), OK]);
  return { called, channel: createChannel({ baseUrl: "http://localhost", fetch }) };
}

test.each([
  ["as it is", (client) => client],
  ["frozen", Object.freeze],
  ["spread", (client) => ({ ...client })],
])("a client with an rpc Then, %s, can be awaited and still makes that call", async (_, change) => {
  const { called, channel } = setUp();
  const [client] = await Promise.all([(async () => change(createStepsClient(channel)))()]);
  expect(called).toEqual([]);
  expect((await client.then({})).$typeName).toBe("edges.Order");
  expect(called).toEqual(["Then"]);
});

test("methods whose names clash are the same in Connect's client", async () => {
  const { called, channel } = setUp();
  for (const client of [createStepsClient(channel), createClient(Steps, toTransport(channel))]) {
    await client.get$({});
    await client.get({});
  }
  expect(called).toEqual(["Get", "get", "Get", "get"]);
});
