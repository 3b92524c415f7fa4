import { Code } from "@connectrpc/connect";
import { describe, expect, test } from "vitest";
import { complete, frame, wires } from "../../../testing/callers.ts";
import { grpcHeaders, h2Frame, startScriptedBackend } from "../../../testing/scripted-backend.ts";
import { startGateway } from "../../../testing/servers.ts";

// Each script is what a backend sends, in steps: a method of the scripted call, and its arguments.
const begin = ["headers", grpcHeaders];
const early = (status) => ["headers", { ...grpcHeaders, "grpc-status": status }];
const message = ["data", frame("m")];
const end = (status, more) => ["headers", { "grpc-status": status, ...more }, true];
const empty = ["data", Buffer.alloc(0), true];
const hangUp = ["hangUp"];
const raw = (...frameParts) => ["send", h2Frame(...frameParts)];

describe.each(wires)("over %s", (_, open) => {
  test.each([
    ["a success in its headers, then a failure", [early("0"), message, message, end("9")], 2, 9],
    ["a failure in its headers, then a success", [early("9"), message, end("0")], 1, 0],
    ["a success in its headers, then no status", [early("0"), message, empty], 1, Code.Internal, "without a status"],
    ["a failure in its headers, then no status", [early("9"), message, empty], 1, Code.Internal, "without a status"],
    ["a status in its headers, then an empty frame", [early("5"), empty], 0, 5],
    ["an error text with spaces at its edges", [begin, end("3", { "grpc-message": " no user: " })], 0, 3, " no user: "],
    ["an error text that is not well encoded", [begin, end("3", { "grpc-message": "50% \x01" })], 0, 3, "50%"],
    ["a status that is none", [begin, end("OK")], 0, Code.Unknown],
    ["100 Continue first", [["headers", { ":status": "100" }], begin, message, end("0")], 1, 0],
    ["a status on an error page", [["headers", { ":status": "503", "grpc-status": "8" }]], 0, 8],
    ["a success on an error page", [["headers", { ":status": "503", "grpc-status": "0" }, true]], 0, Code.Unavailable],
    ["headers with no HTTP status", [["headers", { "grpc-status": "0" }, true]], 0, Code.Internal],
    ["a body before its headers", [message], 0, Code.Internal],
    ["trailers that do not end the call", [begin, ["headers", { "grpc-status": "0" }]], 0, Code.Internal],
    ["headers that are too large to pass on", [["headers", { ...grpcHeaders, a: "x".repeat(60_000) }]], 0, 8],
    ["RST_STREAM with NO_ERROR before its status", [begin, message, ["reset", 0]], 1, Code.Internal],
    ["RST_STREAM with NO_ERROR after its status", [begin, message, end("0"), ["reset", 0]], 1, 0],
    ["RST_STREAM with CANCEL", [begin, message, ["reset", 8]], 1, Code.Canceled],
    ["RST_STREAM with INADEQUATE_SECURITY", [["reset", 12]], 0, Code.PermissionDenied],
    ["RST_STREAM with an unknown code", [["reset", 99]], 0, Code.Internal],
    ["REFUSED_STREAM after a message", [begin, message, ["reset", 7]], 1, Code.Unavailable],
    ["GOAWAY, and then the rest", [begin, ["goAway", 1, 0], message, end("0")], 1, 0],
    ["GOAWAY with an error", [begin, message, ["goAway", 1, 11, "too_many_pings"], hangUp], 1, 14, "too_many_pings"],
    ["GOAWAY that disowns every call", [["goAway", 0, 0]], 0, Code.Unavailable],
    ["the end of its connection", [begin, message, hangUp], 1, Code.Unavailable],
    ["bytes that are not HTTP/2", [begin, message, ["send", Buffer.from("HTTP/1.1 400 Bad")]], 1, 14, "not HTTP/2"],
    ["a push", [begin, raw("PUSH_PROMISE", 4, 1, Buffer.alloc(4))], 0, Code.Unavailable],
    ["a header block that cannot be decoded", [raw("HEADERS", 4, 1, Buffer.of(0xff, 0x7f))], 0, Code.Unavailable],
    ["a frame of an unknown type", [begin, raw(0x42, 0, 1, Buffer.of(1)), message, end("0")], 1, 0],
    ["padding", [begin, raw("DATA", 8, 1, Buffer.concat([Buffer.of(2), frame("m"), Buffer.alloc(2)])), end("0")], 1, 0],
  ])("a backend that sends %s", async (_, script, count, code, text = undefined) => {
    const backend = await startScriptedBackend((call) => {
      const steps = { ...call, hangUp: () => call.socket.end() };
      for (const [name, ...args] of script) steps[name](...args);
    });
    const result = await complete(open((await startGateway({ backend: backend.address })).url));
    expect([result.messages.length, result.code]).toEqual([count, code]);
    if (text) expect(result.message).toContain(text);
  });

  test("a backend that resets a call at its deadline gives DeadlineExceeded", async () => {
    const backend = await startScriptedBackend((call) => setTimeout(() => call.reset(8), 97));
    const { url } = await startGateway({ backend: backend.address });
    expect((await complete(open(url, { "grpc-timeout": "100m" }))).code).toBe(Code.DeadlineExceeded);
  });
});
