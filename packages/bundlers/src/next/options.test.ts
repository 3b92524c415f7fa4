import { dirname } from "node:path";
import protolane from "protolane/next";
import { afterEach, expect, test, vi } from "vitest";
import { handDownRoot } from "./turbopack/root.ts";

afterEach(() => vi.unstubAllEnvs());

test.each([
  [["next.config.js"], "takes Next's config as an object or a function"],
  [[{ proxy: "localhost:50051" }], '"proxy" is an option of protolane. It goes in the second argument'],
  [[{}, ["proto"]], "is an object of options"],
  [[{}, { basePath: "/shop" }], /Unknown option "basePath".*Next's own go in the first argument/],
  [[{}, { int64: "number" }], 'must be "bigint" or "string"'],
  [[{}, { include: ["nowhere"] }], "there is no folder"],
  [[{}, { optimize: "yes" }], 'must be true, false or "explain"'],
  [[{}, { inspector: true }], "needs Vite's dev server"],
  [[{}, { proxy: "localhost:50051", prefix: "/a*" }], 'must be a path such as "/api"'],
  [[{}, { proxy: "localhost:50051", rest: true }], 'needs a "prefix"'],
])("refuses %j", (args, message) => {
  expect(() => protolane(...args)).toThrow(message);
});

test("refuses the optimizer under Turbopack only", () => {
  protolane({}, { optimize: "explain" });
  vi.stubEnv("TURBOPACK", "auto");
  protolane({}, { optimize: false });
  expect(() => protolane({}, { optimize: "explain" })).toThrow("run Next with --webpack");
});

test("a server in production needs none of the folders that the options name", () => {
  vi.stubEnv("NODE_ENV", "production");
  expect(protolane({ basePath: "/shop" }, { include: ["not-deployed"] }).basePath).toBe("/shop");
});

test("a build's worker takes the root that the build has chosen for its app", () => {
  const above = dirname(process.cwd());
  vi.stubEnv("PROTOLANE_TURBOPACK_ROOT", undefined);
  handDownRoot(process.cwd(), above);
  expect(protolane({}, { int64: "string" }).turbopack.root).toBe(above);
  handDownRoot("/another/app", above);
  expect(protolane({}, { int64: "bigint" }).turbopack.root).toBeUndefined();
});

test("gives the kind of config that it is given, so that other wrappers can go around it", async () => {
  const own = { basePath: "/shop", turbopack: { rules: { "*.proto": { type: "text" } }, resolveAlias: { a: "b" } } };
  const byPhase = (phase, { defaultConfig }) => ({ ...own, distDir: `${phase}-${defaultConfig.distDir}` });

  expect(protolane(own)).toMatchObject(own);
  await expect(protolane(Promise.resolve(own))).resolves.toMatchObject(own);
  const called = await protolane(byPhase)("build", { defaultConfig: { distDir: "out" } });
  expect(called).toMatchObject({ ...own, distDir: "build-out" });
  expect(Object.keys(called.turbopack.rules)).toHaveLength(2);
});
