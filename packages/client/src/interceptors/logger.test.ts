import { bearer, Code, logger } from "protolane";
import { afterEach, expect, test, vi } from "vitest";
import { note, OK, status } from "../../../../testing/frames.ts";
import { notes, outcome, probe } from "../../test/calls.ts";
import { scripted } from "../../test/loopback.ts";

afterEach(() => vi.restoreAllMocks());

async function logged(script, options) {
  const entries = [];
  const interceptors = [bearer(() => "s3cret"), logger({ sink: (entry) => entries.push(entry), ...options })];
  return { entries, client: probe({ baseUrl: (await scripted(script)).baseUrl, interceptors }) };
}

test("each kind of call is logged once, with its counts", async () => {
  const { entries, client } = await logged({ body: [note("a"), OK] });
  await client.get({});
  await outcome(client.watch({}));
  await client.upload(notes("a", "b", "c"));
  expect(entries).toMatchObject([
    { method: "lab.v1.Probe/Get", code: 0, level: "info", sent: 1, received: 1, durationMs: expect.any(Number) },
    { method: "lab.v1.Probe/Watch", code: 0, sent: 1, received: 1 },
    { text: expect.stringMatching(/^lab.v1.Probe\/Upload OK in \d+ ms, 3 sent, 1 received$/) },
  ]);
});

test.each([
  [Code.NotFound, "warn", {}],
  [Code.Internal, "error", {}],
  [Code.Internal, "debug", { level: () => "debug" }],
])("code %i is logged as %s, without the credential that the server echoes", async (code, level, options) => {
  const body = [note("s3cret"), note("b"), status(code, "grpc-message: s3cret\r\nx-token: s3cret")];
  const { entries, client } = await logged({ body }, options);
  await outcome(client.watch({ text: "s3cret" }));
  expect(entries).toMatchObject([{ code, level, received: 2 }]);
  expect(JSON.stringify(entries)).not.toContain("s3cret");
});

test("a stream that is left, or aborted while nobody reads, is logged as Canceled", async () => {
  const { entries, client } = await logged({ body: [note("a")], hold: true });
  for await (const _ of client.watch({})) break;
  const controller = new AbortController();
  await client.watch({}, { signal: controller.signal }).next();
  controller.abort();
  expect(entries).toMatchObject(Array(2).fill({ code: Code.Canceled, level: "info", received: 1 }));
});

test("the default sink is the console", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  await outcome((await logged({ body: [status(5)] }, { sink: undefined })).client.get({}));
  expect(warn.mock.calls).toEqual([[expect.stringContaining("lab.v1.Probe/Get NotFound in")]]);
});

test("a sink that throws is reported, and does not fail the call", async () => {
  const report = vi.spyOn(console, "error").mockImplementation(() => {});
  const { client } = await logged({ body: [note("a"), OK] }, { sink: () => JSON.parse("{") });
  expect((await client.get({})).text).toBe("a");
  expect(report).toHaveBeenCalledOnce();
});
