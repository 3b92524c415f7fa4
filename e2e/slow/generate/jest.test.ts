import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createProject, pack, proto3, removeProjects, repository } from "../../../testing/project.ts";

const manual = readFileSync(join(repository, "docs/without-vite.md"), "utf8");
const [babelConfig, tsJestConfig] = manual.match(/^\/\/ jest\.config\.cjs[^`]*/gm);

const project = createProject({
  "package.json": {},
  "tsconfig.json": {
    compilerOptions: { target: "es2022", module: "esnext", strict: true, types: ["jest"], rootDir: "." },
  },
  "item.proto": proto3("message Item { string name = 1; }"),
  "shop.proto": proto3(`import "item.proto"; import "google/protobuf/timestamp.proto";
    message Order { int64 id = 1; repeated Item items = 2; google.protobuf.Timestamp at = 3; }
    service Shop { rpc Watch(Order) returns (stream Order); }`),
  "shop.test.ts": `import { toJson } from "@bufbuild/protobuf";
    import { Code, ConnectError, createChannel } from "protolane";
    import { createHandler } from "protolane/server";
    import { createShopClient, OrderSchema, Shop } from "./gen/shop_pb.js";
    test("streams", async () => {
      const handler = createHandler({
        routes: (router) => router.service(Shop, { async *watch(order) { yield order; throw new ConnectError("", Code.Aborted); } }),
      });
      const channel = createChannel({ baseUrl: "http://localhost", fetch: (url, init) => handler(new Request(url, init)) });
      const orders = createShopClient(channel).watch({ id: 1n, items: [{ name: "é" }], at: {} })[Symbol.asyncIterator]();
      expect(toJson(OrderSchema, (await orders.next()).value)).toEqual({ id: "1", items: [{ name: "é" }], at: "1970-01-01T00:00:00Z" });
      await expect(orders.next()).rejects.toMatchObject({ code: Code.Aborted });
    });`,
  "babel.config.json": {
    presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
  },
});

beforeAll(() => {
  const babel = ["core", "preset-env", "preset-typescript"].map((name) => `@babel/${name}@7`);
  const tools = ["jest@30", "@types/jest@30", "ts-jest@29", "typescript@6", ...babel];
  expect(project.run("npm", ["install", "--no-audit", "--no-fund", pack(), ...tools])).toMatchObject({ status: 0 });
  expect(project.protolane(["generate", "--out", "gen"]).status).toBe(0);
});
afterAll(removeProjects);

test.each([
  ["babel-jest", "commonjs", babelConfig],
  ["ts-jest", "commonjs", tsJestConfig],
  ["babel-jest", "module", 'module.exports = { extensionsToTreatAsEsm: [".ts"] };'],
  ["ts-jest", "module", 'module.exports = { preset: "ts-jest/presets/default-esm" };'],
])("Jest runs the output with %s, in a package of the type %s", (_, type, config) => {
  project.write({ "package.json": { type }, "jest.config.cjs": config });
  const flags = type === "module" ? ["--experimental-vm-modules"] : [];
  const result = project.node([...flags, "node_modules/jest/bin/jest.js", "--cacheDirectory", project.path(".cache")]);
  expect(result).toMatchObject({ status: 0, output: expect.stringContaining("1 passed") });
});
