import { createClient } from "@connectrpc/connect";
import { Code, createChannel } from "protolane";
import { toTransport } from "protolane/connect";
import { webSocket } from "protolane/websocket";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { chunked, note, OK } from "../../../testing/frames.ts";
import { closedAddress } from "../../../testing/servers.ts";
import { notes, outcome, probe } from "../test/calls.ts";
import { scripted } from "../test/loopback.ts";
import { Probe } from "../test/probe.proto";

test.each([
  ["http://localhost/api?key=k", "http://localhost/api/lab.v1.Probe/Get?key=k"],
  ["http://localhost/api/?to=/a/&b=?#top", "http://localhost/api/lab.v1.Probe/Get?to=/a/&b=?"],
  ["http://localhost?at=host:80", "http://localhost/lab.v1.Probe/Get?at=host:80"],
  ["http://localhost/#/home?tab=1", "http://localhost/lab.v1.Probe/Get"],
  [new URL("http://localhost/a%3Fb/?key=k#x"), "http://localhost/a%3Fb/lab.v1.Probe/Get?key=k"],
  ["/rpc?key=k", "/rpc/lab.v1.Probe/Get?key=k"],
])("the baseUrl %s posts to %s", async (baseUrl, expected) => {
  const urls = [];
  const fetch = (url) => urls.push(url) && chunked([note(""), OK]);
  await probe({ baseUrl, fetch }).get({});
  await createClient(Probe, toTransport(createChannel({ baseUrl, fetch }))).get({});
  expect(urls).toEqual([expected, expected]);
});

test("a socket gets the query too", async () => {
  const { baseUrl, requests } = await scripted({ http: 404 });
  await outcome(probe({ baseUrl: `${baseUrl}/?key=k#x`, duplex: webSocket({ WebSocket }) }).chat(notes()));
  expect(requests[0].url).toBe("/lab.v1.Probe/Chat?key=k");
});

test("no error quotes the query, which may hold a key", async () => {
  const { baseUrl } = await scripted({ http: 404, headers: { "content-type": "text/html" } });
  for (const server of [baseUrl, `http://${await closedAddress()}`, ""]) {
    const client = probe({ baseUrl: `${server}/?key=secret`, duplex: webSocket({ WebSocket }) });
    for (const call of [client.get({}), client.chat(notes())]) {
      const { message } = await outcome(call);
      expect([message.includes("/lab.v1.Probe/"), message.includes("secret")]).toEqual([true, false]);
    }
  }
});

test.each(["/", "", "api", "./api", "//localhost"])(
  "outside a page, the baseUrl %j is called relative",
  async (baseUrl) => {
    const client = probe({ baseUrl, duplex: webSocket({ WebSocket }) });
    for (const call of [client.get({}), client.chat(notes())]) {
      const message = expect.stringMatching(/^\S+ is relative; outside a page, give baseUrl a scheme and a host$/);
      expect(await outcome(call)).toMatchObject({ code: Code.Internal, message });
    }
  },
);
