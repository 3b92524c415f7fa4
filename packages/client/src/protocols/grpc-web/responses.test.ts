import { deflateSync, gzipSync } from "node:zlib";
import { Code } from "protolane";
import { describe, expect, test } from "vitest";
import { base64, field, frame, hex, note, OK, status, TEXT, trailers } from "../../../../../testing/frames.ts";
import { bothPaths, outcome, probe } from "../../../test/calls.ts";
import { scripted } from "../../../test/loopback.ts";

const slices = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) => bytes.subarray(n * size, n * size + size));
const says = (pattern) => expect.stringMatching(pattern);
const page = (http) => ({ http, headers: { "content-type": "text/html" }, body: ["<h1>Oops</h1>"] });
const inHeaders = (code, text = "") => ({ "grpc-status": `${code}`, "grpc-message": text });
const gzip = { "grpc-encoding": "gzip" };
const [x, y] = [note("x"), note("y")];

// Each row: what the server does, the method, the response, and what the caller must see.
// biome-ignore format: a table reads best with one row per line
const rows = [
  ["sends message and status in one write", "get", { body: [Buffer.concat([x, OK])] }, { code: 0, texts: ["x"] }],
  ["sends single bytes", "watch", { body: slices(Buffer.concat([x, y, OK]), 1) }, { code: 0, texts: ["x", "y"] }],
  ["sends a message of no bytes", "get", { body: [note(""), OK] }, { code: 0, texts: [""] }],
  ["starts a string with a byte order mark", "get", { body: [note("\ufeffx"), OK] }, { code: 0, texts: ["\ufeffx"] }],
  ["fails after two messages", "watch", { body: [x, y, status(10, "grpc-message: halt")] }, { code: 10, message: "halt", texts: ["x", "y"] }],
  ["fails a unary call after its message", "get", { body: [x, status(5)] }, { code: 5, texts: [] }],
  ["answers a unary call twice", "get", { body: [x, y, OK] }, { code: 12, message: says(/got more/) }],
  ["answers a unary call with nothing", "get", { body: [OK] }, { code: 12, message: says(/got none/) }],
  ["keeps the body open after the trailers", "get", { body: [x, OK], hold: true }, { code: 0, texts: ["x"] }],
  ["sends a message after the trailers", "watch", { body: [x, OK, y] }, { code: 13, texts: ["x"], message: says(/after the trailers/) }],
  ["sends junk after an error", "watch", { body: [status(5), "<hr><hr>"] }, { code: 5 }],

  ["refuses in the headers alone", "watch", { headers: inHeaders(7, "denied") }, { code: 7, message: "denied", texts: [] }],
  ["succeeds in the headers alone", "watch", { headers: inHeaders(0) }, { code: 0, texts: [] }],
  ["succeeds in the headers of a unary call with no body", "get", { headers: inHeaders(0) }, { code: 12 }],
  ["refuses in the headers and adds empty trailers", "get", { headers: inHeaders(3, "why"), body: [trailers("")] }, { code: 3, message: "why" }],
  ["overrules an error in the headers", "get", { headers: inHeaders(3), body: [x, OK] }, { code: 0, texts: ["x"] }],
  ["overrules success in the headers", "get", { headers: inHeaders(0), body: [x, status(9)] }, { code: 9 }],
  ["puts a status on HTTP 400", "get", { http: 400, headers: inHeaders(3, "why") }, { code: 3, message: "why" }],
  ["puts a status on an untyped HTTP 204", "get", { http: 204, headers: { ...inHeaders(16), "content-type": undefined } }, { code: 16 }],
  ["puts a status on an endless page", "get", { http: 500, headers: { ...inHeaders(8), "content-type": "text/html" }, hold: true }, { code: 8 }],
  ["puts trailers in an HTTP 500", "get", { http: 500, body: [status(5)] }, { code: 5 }],
  ["labels a 503 page as gRPC-Web", "get", { http: 503, body: ["upstream is down"] }, { code: 14, message: says(/HTTP 503/) }],

  ["stops with no trailers", "watch", { body: [x] }, { code: 2, texts: ["x"], message: says(/no grpc-status trailer/) }],
  ["sends trailers with no status", "get", { body: [x, trailers("a: b\r\n")] }, { code: 2, message: says(/no grpc-status/) }],
  ["sends neither body nor status", "get", {}, { code: 2, message: says(/CORS, expose grpc-status/) }],
  ...["", "OK", "-0", "0x0", "0.0", "17", "0, 5"].map((value) => [`sends the status "${value}"`, "get", { body: [x, status(value)] }, { code: 2, message: says(/invalid grpc-status/) }]),
  ["repeats its status", "get", { body: [status(5, "grpc-status: 5")] }, { code: 5 }],

  ...Object.entries({ 400: 13, 401: 16, 403: 7, 404: 12, 429: 14, 500: 2, 502: 14, 503: 14, 504: 14 }).map(([http, code]) => [`is a proxy that answers ${http}`, "watch", page(Number(http)), { code, message: says(`HTTP ${http}`) }]),
  ["redirects to sign-in", "get", { http: 307, headers: { "content-type": "text/html", location: "/sso" } }, { code: 2, message: says(/redirect to \/sso/) }],
  ["is an app that serves index.html for every path", "get", page(200), { code: 2, message: says(/text\/html.*fallback page/) }],
  ["speaks native gRPC", "get", { headers: { "content-type": "application/grpc" }, body: [x] }, { code: 2, message: says(/native gRPC/) }],
  ["refuses the content type", "get", page(415), { code: 2, message: says(/native gRPC/) }],
  ["answers in JSON", "get", { headers: { "content-type": "application/grpc-web+json" }, body: [x, OK] }, { code: 13, message: says(/\+json.*proto codec/) }],
  ["spells the type its own way", "get", { headers: { "content-type": "Application/gRPC-Web; charset=utf-8" }, body: [x, OK] }, { code: 0 }],

  ["percent-encodes its message", "get", { body: [status(8, "grpc-message: na%C3%AFve %F0%9F%99%82")] }, { code: 8, message: "naïve 🙂" }],
  ["does not encode its message", "get", { body: [status(8, "grpc-message: naïve 🙂")] }, { code: 8, message: "naïve 🙂" }],
  ["leaves a percent sign bare", "get", { body: [status(8, "grpc-message: 99% of caf%C3%A9s %FF")] }, { code: 8, message: "99% of cafés %FF" }],
  ["capitalises names and uses colons", "get", { body: [trailers("GRPC-Status:9\r\nGRPC-Message: at: 12:30\r\n")] }, { code: 9, message: "at: 12:30" }],
  ["mixes bad lines into its trailers", "get", { body: [trailers("junk\nbad name: 1\nnul: \0x\ngrpc-status: 6")] }, { code: 6 }],
  ["damages its details", "get", { body: [status(3, "grpc-message: why\r\ngrpc-status-details-bin: ???")] }, { code: 3, message: "why" }],

  ["pads each frame of text", "watch", { headers: TEXT, body: [x, y, OK].map(base64) }, { code: 0, texts: ["x", "y"] }],
  ["cuts text inside its groups", "watch", { headers: TEXT, body: slices(Buffer.concat([x, y, OK].map(base64)), 3) }, { code: 0, texts: ["x", "y"] }],
  ["pads text inside frames", "watch", { headers: TEXT, body: slices(Buffer.concat([x, OK]), 2).map(base64) }, { code: 0, texts: ["x"] }],
  ["sends text that is not base64", "watch", { headers: TEXT, body: [base64(x), "<p>"], hold: true }, { code: 13, texts: ["x"], message: says(/base64/) }],

  ["gzips one frame of three", "watch", { headers: gzip, body: [x, frame(1, gzipSync(field(1, "y"))), x, OK] }, { code: 0, texts: ["x", "y", "x"] }],
  ["deflates message and trailers", "get", { headers: { "grpc-encoding": "deflate" }, body: [frame(1, deflateSync(field(1, "y"))), frame(0x81, deflateSync("grpc-status: 0"))] }, { code: 0, texts: ["y"] }],
  ["compresses unannounced", "get", { body: [frame(1, gzipSync("")), OK] }, { code: 13, message: says(/grpc-encoding is missing/) }],
  ["compresses with snappy", "get", { headers: { "grpc-encoding": "snappy" }, body: [frame(1, hex("00")), OK] }, { code: 13, message: says(/snappy/) }],
  ["sends damaged gzip", "get", { headers: gzip, body: [frame(1, gzipSync("abc").subarray(0, 14)), OK] }, { code: 13, message: says(/cannot inflate/) }],

  ["stops inside a frame", "watch", { body: [x, y.subarray(0, 6)] }, { code: 13, texts: ["x"], message: says(/ended inside a frame/) }],
  ["sends a message that does not decode", "get", { body: [frame(0, hex("0a 09")), OK] }, { code: 13, message: says(/lab\.v1\.Note/) }],
  ["announces a message of 2 GiB", "watch", { body: [hex("00 7fffffff 00")], hold: true }, { code: 8, message: says(/readMaxBytes/) }],
  ["announces trailers of 16 MiB", "watch", { body: [hex("80 01000000")], hold: true }, { code: 8, message: says(/trailers/) }],
  ["sends trailers that inflate to 4 MiB", "get", { headers: gzip, body: [frame(0x81, gzipSync(Buffer.alloc(2 ** 22)))] }, { code: 8, message: says(/trailers/) }],
];

describe.each(bothPaths)("%s", (_, options) => {
  test.each(rows)("a server that %s", async (_, method, script, expected) => {
    const { baseUrl, requests } = await scripted(script);
    const format = script.headers === TEXT ? "text" : "binary";
    expect(await outcome(probe({ baseUrl, format, ...options })[method]({}))).toMatchObject(expected);
    expect(requests).toHaveLength(1);
    await requests[0].closed;
  });

  test("a connection that is reset mid-stream is Unavailable, and keeps its cause and headers", async () => {
    const { baseUrl, requests } = await scripted({ headers: { "x-trace": "t1" }, body: [x], hold: true });
    const stream = probe({ baseUrl, ...options }).watch({});
    expect((await stream.next()).value.text).toBe("x");
    requests[0].socket.resetAndDestroy();
    const { error } = await outcome(stream);
    expect(error).toMatchObject({ code: Code.Unavailable, cause: expect.any(Error) });
    expect(error.metadata.get("x-trace")).toBe("t1");
  });

  test("the HTTP response behind an error is its cause", async () => {
    const { baseUrl } = await scripted({ http: 429, headers: { "content-type": "text/plain", "retry-after": "7" } });
    const { error } = await outcome(probe({ baseUrl, ...options }).get({}));
    expect([error.cause.status, error.metadata.get("retry-after")]).toEqual([429, "7"]);
  });

  test.each([
    ["plain", (bytes) => frame(0, bytes)],
    ["compressed", (bytes) => frame(1, gzipSync(bytes))],
  ])("readMaxBytes is exact for a %s message", async (_, wrap) => {
    const body = [97, 98, 99].map((size) => wrap(field(1, "a".repeat(size))));
    const { baseUrl } = await scripted({ headers: gzip, body, hold: true });
    const { texts, code } = await outcome(probe({ baseUrl, readMaxBytes: 100, ...options }).watch({}));
    expect([texts.length, code]).toEqual([2, Code.ResourceExhausted]);
  });
});
