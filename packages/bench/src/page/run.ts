// Runs in Chromium, in one page per library.
import { type Contender, digestBytes, digestFeature, type JsonContender, type Task } from "./contender.ts";

export interface Outcome {
  ms: number;
  /** A digest of the messages that a call gave. A codec's bytes are sent to the server instead. */
  digest?: number;
}

const realFetch = fetch.bind(globalThis);
const chunkSize = 64 * 1024;
const point = { latitude: 409146138, longitude: -746188906 };

let lastRequest: RequestInit | undefined;

/** A `fetch` that answers from memory. It is the global one, because not every library takes its own. */
function answerWith(body: Uint8Array, contentType: string): void {
  // Copies, made before the clock starts: a network's chunks share no buffer.
  const chunks = Array.from({ length: Math.ceil(body.length / chunkSize) }, (_, index) =>
    body.slice(index * chunkSize, (index + 1) * chunkSize),
  );
  globalThis.fetch = async (_url, init) => {
    lastRequest = init;
    let next = 0;
    const stream = new ReadableStream({
      pull: (controller) => (next < chunks.length ? controller.enqueue(chunks[next++]) : controller.close()),
    });
    return new Response(stream, { headers: { "content-type": contentType } });
  };
}

async function timed<T>(work: () => T | Promise<T>): Promise<[ms: number, result: T]> {
  // So that no one pays for garbage from the task before.
  (globalThis as { gc?: () => void }).gc?.();
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

function repeat<T>(times: number, work: () => T): T {
  for (let round = 1; round < times; round++) work();
  return work();
}

export async function run(contender: Contender & JsonContender, task: Task): Promise<Outcome> {
  const input = new Uint8Array(await (await realFetch(`/inputs/${task.input}`)).arrayBuffer());

  if ("form" in task) {
    const { encode, decode } = contender.json[task.message][task.form];
    const text = new TextDecoder().decode(input);
    const json = task.form === "text" ? text : JSON.parse(text);
    const message = decode(json);
    const [ms, result] = await timed(() =>
      repeat(task.times, () => (task.kind === "decode" ? decode(json) : encode(message))),
    );
    const output = task.kind === "decode" ? encode(result) : result;
    await realFetch("/output", {
      method: "POST",
      body: task.form === "text" ? (output as string) : JSON.stringify(output),
    });
    return { ms };
  }

  if ("message" in task) {
    const { encode, decode } = contender.codec(task.message);
    const message = decode(input);
    const [ms, result] = await timed(() =>
      repeat(task.times, () => (task.kind === "decode" ? decode(input) : encode(message))),
    );
    const bytes = task.kind === "decode" ? encode(result) : (result as Uint8Array);
    await realFetch("/output", { method: "POST", body: bytes.slice() });
    return { ms };
  }

  const format = "connect" in task ? task.connect : "format" in task ? task.format : "binary";
  const interceptor = "interceptor" in task ? task.interceptor : undefined;
  if ("connect" in task) answerWith(input, `application/${task.kind === "stream" ? "connect+" : ""}${task.connect}`);
  else answerWith(input, `application/grpc-web${format === "text" ? "-text" : ""}+proto`);
  if ("overSocket" in task && task.overSocket) globalThis.fetch = realFetch;
  const client = contender.client(`${location.origin}/inputs/${task.input}`, format, interceptor);

  if (task.kind === "download") {
    const [ms, { data }] = await timed(() => client.download({ data: new Uint8Array() }));
    return { ms, digest: digestBytes(data) };
  }
  let digest = 0;
  const [ms] = await timed(async () => {
    if (task.kind === "stream") {
      for await (const feature of client.listFeatures({ lo: point, hi: point }))
        digest = digestFeature(digest, feature);
    } else {
      for (let call = 0; call < task.times; call++) digest = digestFeature(digest, await client.getFeature(point));
    }
  });
  if (interceptor === "bearer" && new Headers(lastRequest?.headers).get("authorization") !== "Bearer token") {
    throw new Error("The interceptor did not set its header.");
  }
  return { ms, digest };
}
