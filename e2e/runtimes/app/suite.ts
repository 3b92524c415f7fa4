import { bearer, Code, ConnectError, createChannel, resume, retry } from "protolane";
import { createStageClient } from "./stage.proto";

/** What a call gave, as one line. */
export async function summarize(call) {
  const seen = [];
  try {
    if (call instanceof Promise) seen.push((await call).text);
    else for await (const { text } of call) seen.push(text);
  } catch (error) {
    seen.push(error instanceof ConnectError ? `${Code[error.code]}: ${error.rawMessage}` : `not ours: ${error}`);
  }
  return seen.join(" ");
}

export const clientOf = (options) => createStageClient(createChannel(options));

/** Makes the same calls in any runtime. `expected.ts` has the answers. */
export async function runSuite(channel) {
  const client = (options) => clientOf({ ...channel, ...options });
  const stage = client();
  const say = (text, options) => summarize(stage.say({ text }, options));
  const listen = (text, options) => summarize(stage.listen({ text }, options));

  async function* verses() {
    yield* [{ text: "a" }, { text: "b" }];
  }
  async function* untilFirst(messages, then) {
    for await (const message of messages) {
      yield message;
      if (then() === "break") break;
    }
  }
  const controller = new AbortController();
  const abortable = stage.listen({ text: "endless" }, { signal: controller.signal });
  const metadata = [];

  return {
    unary: await say("héllo 🙂"),
    stream: await listen("three"),
    clientStream: await summarize(stage.recite(verses())),
    text: await summarize(client({ format: "text" }).listen({ text: "three" })),
    gzip: await say("gzip"),
    deflate: await say("deflate"),
    bomb: await summarize(client({ readMaxBytes: 1000 }).say({ text: "bomb" })),
    metadata: await stage
      .say(
        {},
        {
          headers: { authorization: "Bearer mine" },
          onHeader: (header) => metadata.push(header.get("x-authorization")),
          onTrailer: (trailer) => metadata.push(trailer.get("x-tail")),
        },
      )
      .then(() => metadata.join(" ")),
    error: await listen("error"),
    trailersOnly: await say("refuse"),
    proxyPage: await say("502"),
    clonedError: await stage
      .say({ text: "502" })
      .catch((error) => `${error.cause instanceof Response} ${structuredClone(error).message}`),
    redirect: await say("redirect"),
    deadline: await say("endless-silence", { timeoutMs: 50 }),
    idle: await summarize(client({ idleTimeoutMs: 50 }).say({ text: "endless-silence" })),
    break: await summarize(untilFirst(stage.listen({ text: "endless" }), () => "break")),
    abort: await summarize(untilFirst(abortable, () => controller.abort())),
    bearer: await summarize(
      client({ interceptors: [bearer(({ refresh }) => (refresh ? "new" : "old"))] }).say({ text: "guarded" }),
    ),
    retry: await summarize(client({ interceptors: [retry({ initialBackoffMs: 1 })] }).say({ text: "flaky" })),
    resume: await summarize(resume((last, options) => stage.listen({ text: last ? "three" : "drop" }, options))),
  };
}
