// The other end of blocking.ts.
import { workerData } from "node:worker_threads";
import type { Answer, Line, Question } from "./blocking.ts";

const { port, bell }: Line = workerData;

async function answer([name, argument]: Question): Promise<Answer> {
  try {
    // Imported here, so that a failure to load is an answer too.
    const loader = await import("./loader.ts");
    return { value: await loader[name](argument) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

function ring(): void {
  Atomics.store(bell, 0, 1);
  Atomics.notify(bell, 0);
}

port.on("message", async (question: Question) => {
  port.postMessage(await answer(question));
  ring();
});
ring();
