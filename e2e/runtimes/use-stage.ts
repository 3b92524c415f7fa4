import { rmSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { buildApp } from "./build.ts";
import { expected } from "./expected.ts";
import { startStage } from "./server.ts";

/** Builds the app once for a file's tests, and gives each of them a stage of its own. */
export function useStage() {
  const app = { folder: "", stage: undefined };
  test.beforeAll(async () => {
    app.folder = await buildApp();
  });
  test.afterAll(() => rmSync(app.folder, { recursive: true }));
  test.beforeEach(async () => {
    app.stage = await startStage(app.folder);
  });
  test.afterEach(() => app.stage.close());

  /** Every call gave its answer, and those that were cancelled have let go of their sockets. */
  async function check(results) {
    expect(results).toEqual(expected);
    await expect.poll(app.stage.held).toBe(0);
  }
  return { app, check };
}
