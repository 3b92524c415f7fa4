import { ConnectError, createChannel } from "protolane";
import { expect } from "vitest";
import { createProbeClient } from "./probe.proto";

export const probe = (options) => createProbeClient(createChannel({ baseUrl: "http://localhost", ...options }));

export async function* notes(...texts) {
  for (const text of texts) yield { text };
}

/** Runs a call of any kind to its end. The code is 0 for success. */
export async function outcome(call) {
  const texts = [];
  try {
    if (call instanceof Promise) texts.push((await call).text);
    else for await (const { text } of call) texts.push(text);
    return { texts, code: 0 };
  } catch (error) {
    expect(error).toBeInstanceOf(ConnectError);
    return { texts, code: error.code, message: error.rawMessage, error };
  }
}

export const passThrough = (next) => (request) => next(request);

/** The channel reaches the wire directly or through its interceptors, and must behave the same. */
export const bothPaths = [
  ["without interceptors", {}],
  ["with an interceptor", { interceptors: [passThrough] }],
];

export const never = () => new Promise(() => {});
