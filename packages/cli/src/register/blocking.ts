// Deno's hooks, and Bun's `require`, must answer at once, while the compiler waits for protoc. So a worker runs the
// loader, and the app's thread sleeps until it answers.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { bareError } from "./shared.ts";

type Loader = typeof import("./loader.ts");
type Result<Name extends keyof Loader> = Awaited<ReturnType<Loader[Name]>>;

export interface Line {
  port: MessagePort;
  /** The worker sets it to 1 when it has started, and whenever an answer is on the port. */
  bell: Int32Array;
}
export type Question = [name: keyof Loader, argument: string];
export type Answer = { value: unknown } | { error: string };

/** A thread that sleeps cannot hear that the worker failed to start. */
const startTimeoutMs = 60_000;

let line: Line | undefined;

export function askLoader<Name extends keyof Loader>(name: Name, argument: string): Result<Name> {
  line ??= startWorker();
  line.port.postMessage([name, argument] satisfies Question);
  waitFor(line.bell);
  const answer: Answer = receiveMessageOnPort(line.port)?.message;
  if ("error" in answer) throw bareError(answer.error);
  return answer.value as Result<Name>;
}

function startWorker(): Line {
  const { port1, port2 } = new MessageChannel();
  const bell = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Line = { port: port2, bell };
  new Worker(new URL(/* @vite-ignore */ "./worker.js", import.meta.url), { workerData, transferList: [port2] }).unref();
  if (!waitFor(bell, startTimeoutMs)) throw bareError("protolane/register could not start its worker thread.");
  return { port: port1, bell };
}

function waitFor(bell: Int32Array, timeoutMs?: number): boolean {
  // The wake-up for one ring can come late, after the next wait has begun.
  while (Atomics.exchange(bell, 0, 0) === 0) if (Atomics.wait(bell, 0, 0, timeoutMs) === "timed-out") return false;
  return true;
}
