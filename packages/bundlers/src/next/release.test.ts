import { afterAll, afterEach, expect, test, vi } from "vitest";
import { createProject, removeProjects } from "../../../../testing/project.ts";
import { checkNextOptions } from "./options.ts";
import { releaseOf } from "./release.ts";

afterAll(removeProjects);
afterEach(() => vi.unstubAllEnvs());

const appOn = (version) => createProject({ "node_modules/next/package.json": { version } }).root;

test.each([
  ["14.2.35", false, false, undefined],
  ["15.3.0", true, false, undefined],
  ["15.5.31", true, false, "middlewareClientMaxBodySize"],
  ["16.1.7", true, false, "proxyClientMaxBodySize"],
  ["16.10.0-canary.1", true, true, "proxyClientMaxBodySize"],
])("Next %s gets only the settings that it knows", (version, hasTurbopackSettings, hasQueryCondition, bodyLimit) => {
  expect(releaseOf(appOn(version))).toEqual({ hasTurbopackSettings, hasQueryCondition, bodyLimit });
});

test("refuses a Turbopack that takes no settings", () => {
  vi.stubEnv("TURBOPACK", "1");
  expect(() => checkNextOptions({}, appOn("15.2.9"))).toThrow("needs Next 15.3 or later");
});
