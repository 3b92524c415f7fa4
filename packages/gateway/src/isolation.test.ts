import { Code } from "@connectrpc/connect";
import { describe, expect, test, vi } from "vitest";
import { complete, frame, overHttp, wires } from "../../../testing/callers.ts";
import { grpcHeaders, startScriptedBackend } from "../../../testing/scripted-backend.ts";
import { echo, startGateway, startPair, startRawBackend } from "../../../testing/servers.ts";

/** Opens a stream to an echoing backend, and gives the check that it is still whole. */
async function startBystander(url) {
  const call = await overHttp(url);
  call.send(frame("before"));
  await call.next();
  return async () => expect(await complete(call, "after")).toMatchObject({ messages: ["after"], code: 0 });
}

describe.each(wires)("over %s", (_, open) => {
  test.each([
    [70_000, { code: Code.InvalidArgument, message: "x".repeat(70_000) }],
    [3_000_000, { code: Code.ResourceExhausted, message: expect.stringContaining("Have it send less") }],
  ])("an error text of %i characters concerns its own call alone", async (size, expected) => {
    const calls = [];
    const backend = await startScriptedBackend((call) => {
      if (calls.push(call) === 1) call.headers(grpcHeaders);
      else call.headers({ ...grpcHeaders, "grpc-status": "3", "grpc-message": "x".repeat(size) }, true);
    });
    const { url } = await startGateway({ backend: backend.address });
    const bystander = await open(url);
    await vi.waitFor(() => expect(calls).toHaveLength(1));
    expect(await complete(open(url))).toMatchObject(expected);
    calls[0].data(frame("still here"));
    expect([await bystander.next(), backend.connections.length]).toEqual(["still here", 1]);
  });

  test.each([
    [{ "x-big": "x".repeat(9000) }, Code.ResourceExhausted, "takes 8192"],
    [{ "x-bin": ",".repeat(300) }, Code.ResourceExhausted, "takes 8192"],
    [{ "x-trace-bin": "ab-_" }, Code.Internal, '"x-trace-bin" is not base64'],
    [{ "x-trace-bin": "AAAA, A" }, Code.Internal, "not base64"],
    [{ "x-trace-bin": "AA=" }, Code.Internal, "not base64"],
  ])("metadata that a backend would hang up on never reaches it: %#", async (metadata, code, text) => {
    const backend = await startRawBackend(echo, { settings: { maxHeaderListSize: 8192 } });
    const { url } = await startGateway({ backend: backend.address });
    const expectWhole = await startBystander(url);
    expect(await complete(open(url, metadata))).toMatchObject({ code, message: expect.stringContaining(text) });
    await expectWhole();
    expect(backend.streams).toHaveLength(1);
  });
});

test("stray bits in a -bin value are cleared", async () => {
  const { url, backend } = await startPair(echo);
  await complete(overHttp(url, { "x-id-bin": "AR" }));
  expect(backend.streams[0].headers["x-id-bin"]).toBe("AQ");
});

test("large metadata goes alone to a backend that states no limit, until that has taken as much", async () => {
  const { url, backend } = await startPair((stream, headers) =>
    headers.cookie?.length > 10_000 ? stream.session.destroy() : echo(stream),
  );
  const expectWhole = await startBystander(url);
  const withCookie = (size) => complete(overHttp(url, { cookie: "x".repeat(size) }));
  expect(await withCookie(12_000)).toMatchObject({ message: expect.stringContaining("cookies included") });
  for (const size of [9000, 9000]) expect((await withCookie(size)).code).toBe(0);
  const sessions = backend.streams.map(({ session }) => session);
  expect(sessions.map((session) => session === sessions[0])).toEqual([true, false, false, true]);
  await expectWhole();
});

test("1,500 callers that leave cost no other its stream", async () => {
  const { url } = await startPair(echo);
  const expectWhole = await startBystander(url);
  const leaveOften = async () => {
    for (let n = 0; n < 30; n++) {
      const call = await overHttp(url);
      call.send(frame("open"));
      expect(await call.next()).toBe("open");
      call.leave();
    }
  };
  await Promise.all(Array.from({ length: 50 }, leaveOften));
  await expectWhole();
});

test("uploads that a backend never reads do not hold up the calls after them", async () => {
  // It grants no window at all, so one upload uses up that of its connection.
  const backend = await startScriptedBackend(() => {});
  const { url } = await startGateway({ backend: backend.address });
  (await overHttp(url)).send(frame("x".repeat(200_000)));
  await vi.waitFor(async () => {
    (await overHttp(url)).send(frame("small"));
    expect(backend.connections[1]?.frames).toContain("DATA");
  }, 10_000);
});

test("a hook that throws, and a response that something else has answered, end no other call", async () => {
  const warning = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const fail = () => {
    throw new Error("the hook is broken");
  };
  const { url, server } = await startPair(echo, { onError: fail, onCall: async () => fail() });
  const expectWhole = await startBystander(url);
  server.once("request", (_, response) => response.writeHead(503).flushHeaders());
  expect((await complete(overHttp(url))).code).toBe(Code.Internal);
  await expectWhole();
  expect(warning).toHaveBeenCalledWith(expect.stringContaining("the hook is broken"));
  warning.mockRestore();
});
