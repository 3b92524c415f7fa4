import { bearer } from "protolane";
import { expect, test } from "vitest";
import { BINARY } from "../../../testing/frames.ts";
import { outcome, probe } from "../test/calls.ts";

const answering = (init) => ({ fetch: () => new Response("", init) });

test.each([
  ["a proxy's page", { status: 502 }],
  ["a status in the headers", { headers: { ...BINARY, "grpc-status": "7" } }],
])("the error for %s clones, and still has its Response", async (_, init) => {
  const { error } = await outcome(probe(answering(init)).get({}));
  expect([structuredClone(error).message, error.cause instanceof Response]).toEqual([error.message, true]);
  error.cause = "another";
  expect(error.cause).toBe("another");
});

const unclonable = new Error("failed", { cause: () => {} });

test.each([
  ["fetch", { fetch: () => Promise.reject(unclonable) }, {}],
  ["a token source", { interceptors: [bearer(() => Promise.reject(unclonable))] }, {}],
  ["an abort", {}, { signal: AbortSignal.abort(unclonable) }],
])("an error clones whatever %s gave as its cause", async (_, channel, call) => {
  const { error } = await outcome(probe(channel).get({}, call));
  expect([structuredClone(error).message, error.cause]).toEqual([error.message, unclonable]);
});

test("an error that an interceptor has reworded clones too", async () => {
  const reword = (next) => (request) =>
    next(request).catch((error) => Promise.reject(new error.constructor("oops", error.code)));
  const { error } = await outcome(probe({ ...answering({ status: 502 }), interceptors: [reword] }).get({}));
  expect([structuredClone(error).message, error.cause.cause instanceof Response]).toEqual(["[unavailable] oops", true]);
});

test("a cause that can be cloned goes along", async () => {
  const { error } = await outcome(probe({ fetch: () => Promise.reject(new RangeError("far")) }).get({}));
  expect(structuredClone(error).cause).toEqual(new RangeError("far"));
});
