import { once } from "node:events";
import { createServer } from "node:http";
import { connect, constants, createServer as createHttp2Server } from "node:http2";
import { Code } from "@connectrpc/connect";
import { describe, expect, test, vi } from "vitest";
import { complete, frame, openSocket, overHttp, overSocket, wires } from "../../../testing/callers.ts";
import { echo, listen, respond, startGateway, startPair, startRawBackend, startTap } from "../../../testing/servers.ts";
import { createGateway } from "./public/gateway.ts";

const trailersOnly = (fields) => (stream) =>
  stream.respond({ ":status": 200, "content-type": "application/grpc", ...fields }, { endStream: true });

describe.each(wires)("over %s", (_, open) => {
  test("each message is passed on while the call is still open", async () => {
    const call = await open((await startPair(echo)).url);
    for (const text of ["one", "", "x".repeat(3_000_000)]) {
      call.send(frame(text));
      expect((await call.next()) === text).toBe(true);
    }
    call.end();
    expect(await call.finish()).toMatchObject({ messages: [], code: 0 });
  });

  test("a frame may be cut anywhere", async () => {
    const call = await open((await startPair(echo)).url);
    for (const byte of Buffer.concat([frame("ab"), frame(""), frame("c")])) await call.send(Buffer.of(byte));
    call.end();
    expect((await call.finish()).messages).toEqual(["ab", "", "c"]);
  });

  test("metadata and the deadline reach the backend, and hop-by-hop headers do not", async () => {
    const { url, backend } = await startPair(echo);
    const sent = { authorization: "Bearer t", "grpc-timeout": "30S", "x-id-bin": "AQ==, Ag==" };
    const hops = { connection: "x-hop", "x-hop": "1", "proxy-authorization": "p", "keep-alive": "5", te: "gzip" };
    await complete(open(url, { ...sent, ...hops }));
    const [{ headers, rawHeaders }] = backend.streams;
    expect(Object.fromEntries(Object.entries(headers))).toEqual({
      ...sent,
      ":authority": backend.address,
      ":method": "POST",
      ":path": "/test.Service/Method",
      ":scheme": "http",
      "content-type": "application/grpc",
      te: "trailers",
      "x-forwarded-for": "127.0.0.1",
    });
    expect(rawHeaders.join(" ")).toContain("x-id-bin AQ== x-id-bin Ag==");
  });

  test("headers and trailers come back whole", async () => {
    const trailers = { "grpc-status": "9", "grpc-message": "caf%C3%A9", "x-many": ["a", "b"] };
    const { url, errors } = await startPair((stream) => respond(stream, { "x-first": "1" }, trailers).end(frame("m")));
    const result = await complete(open(url));
    expect(result).toMatchObject({ messages: ["m"], code: Code.FailedPrecondition, message: "café" });
    expect([result.headers.get("x-first"), result.trailers.get("x-many")]).toEqual(["1", "a, b"]);
    expect(errors).toEqual([]);
  });

  test.each([8, 30_000])("a trailers-only reply keeps %i bytes of details", async (size) => {
    const details = "A".repeat(size);
    const { url } = await startPair(trailersOnly({ "grpc-status": "5", "grpc-status-details-bin": details }));
    const { code, trailers } = await complete(open(url));
    expect([code, trailers.get("grpc-status-details-bin")]).toEqual([Code.NotFound, details]);
  });

  test("a status that comes before the request ends is delivered", async () => {
    const call = await open((await startPair(trailersOnly({ "grpc-status": "16" }))).url);
    call.send(frame("x".repeat(2_000_000)));
    expect((await call.finish()).code).toBe(Code.Unauthenticated);
  });

  test("the deadline holds against a backend that ignores it", async () => {
    const { url, backend } = await startPair(() => {});
    const result = complete(open(url, { "grpc-timeout": "500m" }));
    expect((await result).code).toBe(Code.DeadlineExceeded);
    await vi.waitFor(() => expect(backend.streams[0].stream.rstCode).toBe(constants.NGHTTP2_CANCEL));
  });

  test("a malformed deadline is refused", async () => {
    const { message } = await complete(open((await startPair(echo)).url, { "grpc-timeout": "soon" }));
    expect(message).toContain('"soon"');
  });

  test("a message over readMaxBytes is refused at its prefix", async () => {
    const call = await open((await startPair(echo, { readMaxBytes: 10 })).url);
    call.send(frame("x".repeat(11)).subarray(0, 5));
    expect((await call.finish()).code).toBe(Code.ResourceExhausted);
  });

  test("a request that ends inside a message fails", async () => {
    const call = await open((await startPair(echo)).url);
    call.send(frame("hello").subarray(0, 7));
    call.end();
    expect(await call.finish()).toMatchObject({ code: Code.Internal, message: "The request ended inside a message." });
  });

  test("a repeated name reaches the backend with all its values", async () => {
    const { url, backend } = await startPair(echo);
    await complete(open(url, { "set-cookie": ["a", "b"], "x-tag": ["a", "b"] }));
    expect(backend.streams[0].headers).toMatchObject({ "set-cookie": ["a", "b"], "x-tag": "a, b" });
  });

  test("the most specific pattern picks the backend", async () => {
    const named = async (name) => (await startRawBackend((stream) => respond(stream).end(frame(name)))).address;
    const backend = { "a.*": await named("a"), "a.b.*": await named("ab"), "a.b.C": await named("abc") };
    const { url } = await startGateway({ backend });
    const call = (service) => complete(open(url, {}, `/${service}/M`));
    const results = await Promise.all(["a.X", "a.b.Cc", "a.b.C"].map(call));
    expect(results.flatMap(({ messages }) => messages)).toEqual(["a", "ab", "abc"]);
    expect(await call("ab.X")).toMatchObject({ code: Code.Unimplemented, message: expect.stringContaining("ab.X") });
  });

  test("closing lets calls finish and refuses new ones", async () => {
    const { url, gateway } = await startPair(echo);
    const running = await open(url);
    running.send(frame("before"));
    await running.next();
    const closed = gateway.close(Infinity);
    expect((await complete(open(url))).code).toBe(Code.Unavailable);
    expect(await complete(running, "after")).toMatchObject({ messages: ["after"], code: 0 });
    await closed;
  });

  test("closing ends the calls that outlast the grace period", async () => {
    const { url, gateway } = await startPair(echo);
    const running = await open(url);
    running.send(frame("before"));
    await running.next();
    const [result] = await Promise.all([running.finish(), gateway.close(10)]);
    expect(result).toMatchObject({ code: Code.Unavailable, message: expect.stringContaining("shutting down") });
  });
});

describe("the text format", () => {
  const post = (url, body) =>
    fetch(`${url}/a.B/C`, { method: "POST", headers: { "content-type": "application/grpc-web-text" }, body });

  test("takes padding anywhere and answers in base64", async () => {
    const response = await post((await startPair(echo)).url, frame("ab").toString("base64").repeat(2));
    const pieces = (await response.text()).match(/[^=]+=*/g).map((piece) => Buffer.from(piece, "base64"));
    expect(response.headers.get("content-type")).toBe("application/grpc-web-text+proto");
    expect(Buffer.concat(pieces).toString("latin1")).toBe(
      `${frame("ab").toString().repeat(2)}\x80\0\0\0\x10grpc-status: 0\r\n`,
    );
  });

  test("refuses what is not base64", async () => {
    const response = await post((await startPair(() => {})).url, "{}");
    expect(response.headers.get("grpc-message")).toContain("not base64");
  });
});

describe("a socket", () => {
  test("closes with code 1000 after the trailers", async () => {
    const call = await overSocket((await startPair(echo)).url);
    const [[code]] = await Promise.all([once(call.socket, "close"), complete(call)]);
    expect(code).toBe(1000);
  });

  test("cannot replace what the browser or a proxy put on the upgrade", async () => {
    const { url, backend } = await startPair(echo);
    const call = await openSocket(url, { cookie: "id=real", "x-user": "real", "accept-language": "en" });
    const forged = ["cookie: id=x", "x-user: x", "x-forwarded-for: x", "x-real-ip: x", ":path: /x.Y/Z", "host: x"];
    call.socket.send(Buffer.from([...forged, "accept-language: fr", ""].join("\r\n")));
    await complete(call);
    const [{ headers, rawHeaders }] = backend.streams;
    expect(headers).toMatchObject({ cookie: "id=real", "x-user": "real", "accept-language": "fr" });
    expect(headers[":path"]).toBe("/test.Service/Method");
    expect(rawHeaders).not.toContain("x");
  });

  test("does not show the backend's cookies to scripts", async () => {
    const { url } = await startPair((stream) => respond(stream, { "set-cookie": "id=1; HttpOnly" }).end());
    expect((await complete(overSocket(url))).headers.has("set-cookie")).toBe(false);
    expect((await complete(overHttp(url))).headers.get("set-cookie")).toBe("id=1; HttpOnly");
  });

  test.each([
    ["a text message", ["hello"], Code.Internal],
    ["an unknown mark", [Buffer.from("a: b"), Buffer.of(7)], Code.Internal],
    ["data after its end", [Buffer.from("a: b"), Buffer.of(1), Buffer.of(0, 0)], Code.Internal],
    ["too much metadata", [Buffer.alloc(70_000, "a")], Code.ResourceExhausted],
  ])("that sends %s gets a status", async (_, messages, code) => {
    const call = await openSocket((await startPair(() => {})).url);
    for (const message of messages) call.socket.send(message);
    expect((await call.finish()).code).toBe(code);
  });

  test("that stays silent is closed", async ({ onTestFinished }) => {
    const { url } = await startPair(echo);
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const call = await openSocket(url);
    vi.advanceTimersByTime(10_000);
    vi.useRealTimers();
    expect((await call.finish()).message).toContain("no metadata");
  });
});

describe("in another server", () => {
  test("what is not a call under the prefix goes to next", async () => {
    const gateway = createGateway({ backend: { "a.*": (await startRawBackend(echo)).address }, prefix: "/api" });
    const { url } = await listen(createServer((req, res) => gateway.handleRequest(req, res, () => res.end("app"))));
    const post = async (path, type) =>
      (await fetch(url + path, { method: "POST", headers: { "content-type": type } })).text();
    expect(await post("/api/a.B/C", "application/json")).toBe("app");
    expect(await post("/api/other.B/C", "application/grpc-web")).toBe("app");
    expect(await post("/a.B/C", "application/grpc-web")).toBe("app");
    expect(await post("/api/x/a.B/C", "application/grpc-web")).toBe("app");
    expect((await complete(overHttp(url, {}, "/api/a.B/C"))).messages).toEqual(["hello"]);
  });

  test("a body parser in front is reported", async () => {
    const gateway = createGateway({ backend: (await startRawBackend(echo)).address });
    const { url } = await listen(
      createServer((req, res) => req.resume().on("end", () => gateway.handleRequest(req, res))),
    );
    expect((await complete(overHttp(url))).message).toContain("before body parsers");
  });

  test("an HTTP/2 caller's reset does not look like the end of its request", async () => {
    const tap = await startTap((await startRawBackend(echo)).port);
    const gateway = createGateway({ backend: `localhost:${tap.port}` });
    const session = connect((await listen(createHttp2Server(gateway.handleRequest))).url);
    const controller = new AbortController();
    const headers = { ":method": "POST", ":path": "/a.B/C", "content-type": "application/grpc-web" };
    const stream = session.request(headers, { signal: controller.signal }).on("error", () => {});
    stream.write(frame("hello"));
    await once(stream, "data");
    controller.abort();
    await vi.waitFor(() => expect(tap.frameTypes()).toEqual(["HEADERS", "DATA", "RST_STREAM"]), 10_000);
    session.close();
  });

  test("it serves HTTP/2 callers", async () => {
    const gateway = createGateway({ backend: (await startRawBackend(echo)).address });
    const session = connect((await listen(createHttp2Server(gateway.handleRequest))).url);
    const stream = session.request({ ":method": "POST", ":path": "/a.B/C", "content-type": "application/grpc-web" });
    const body = Buffer.concat(await stream.end(frame("hello")).toArray());
    session.close();
    expect(body.toString("latin1")).toMatch(/hello.*grpc-status: 0/s);
  });
});

test.each([
  [{ backend: "localhost" }, "needs a host and a port"],
  [{ backend: "localhost:99999" }, "not a valid host and port"],
  [{ backend: "grpc://localhost:1" }, "other than http or https"],
  [{ backend: "http://localhost:1/api" }, "more than a host and a port"],
  [{ backend: 50051 }, "50051 is not a string"],
  [{ backend: {} }, "is empty"],
  [{ backend: { "/a.B/*": "localhost:1" } }, "not a service pattern"],
  [{ backend: { address: "localhost:1", tls: { ca: "./ca.pem" } } }, "not PEM text"],
  [{ backend: { address: "http://localhost:1", tls: {} } }, "is plaintext"],
  [{ backend: "localhost:1", cors: { origins: ["app.example.com"] } }, "not an origin"],
  [{ backend: "localhost:1", cors: { origins: "*", credentials: true } }, "List the origins"],
  [{ backend: "localhost:1", readMaxBytes: Number.NaN }, "above 0"],
  [{ backend: "localhost:1", maxCalls: 0 }, "maxCalls is 0"],
  [{ backend: "localhost:1", healthPath: "healthz" }, "is not a path"],
])("the options %j are refused", (options, message) => {
  expect(() => createGateway(options)).toThrow(message);
});

test("a response is no-store, without which Chromium reads ahead of a slow page", async () => {
  const { headers } = await complete(overHttp((await startPair(echo)).url));
  expect(headers.get("cache-control")).toBe("no-store, no-transform");
});
