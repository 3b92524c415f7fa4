import { execFileSync } from "node:child_process";
import { bundle } from "./bundle.ts";
import { clientLibraries } from "./places.ts";
import { inTurns, type Result } from "./results.ts";

/** Node loads these globals at their first use, and a browser has them ready. */
const timer = `
  const code = require("node:fs").readFileSync(0, "utf8");
  new Headers(), new TextDecoder("utf-8", { fatal: true }), new TextEncoder(), performance.now();
  const start = performance.now();
  require("node:vm").runInThisContext(code);
  const ms = performance.now() - start;
  if (typeof publisher.publish !== "function") throw new Error("no client");
  console.log(ms);`;

/** Compiles and runs the built Pub/Sub app, which makes its client, in a new Node process each time. */
export async function measureStartUp(work: string): Promise<Result> {
  const code = new Map<string, string>();
  for (const library of clientLibraries)
    code.set(library, await bundle(library, `apps/${library}/publisher.js`, { format: "iife" }));
  const values = await inTurns(clientLibraries, { warmUps: 1, rounds: 11 }, async (library) =>
    Number(execFileSync(process.execPath, ["-e", timer], { input: code.get(library), encoding: "utf8" })),
  );
  return { work, unit: "ms", values };
}
