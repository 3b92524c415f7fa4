import { createServer, DevEnvironment } from "vite";
import { afterAll, expect, test } from "vitest";
import { createVitest } from "vitest/node";
import { createProject, proto3, removeProjects } from "../../../testing/project.ts";
import protolane from "./index.ts";

afterAll(removeProjects);

const { root } = createProject({
  "package.json": {},
  "a.proto": proto3("enum A { B = 0; }"),
  "server.ts": 'export { createChannel } from "protolane"; export const name: string = "protolane";',
}).install();

async function isTappedIn(environment) {
  return (await environment.transformRequest("/server.ts")).code.includes("virtual:protolane-client");
}

async function isTapped(server) {
  const { code } = await server.environments.client.transformRequest("/a.proto");
  return code.includes("virtual:protolane-tap");
}

test("a dev server taps its modules, whatever its mode, but not those that run elsewhere or under Vitest", async () => {
  const config = () => ({
    logLevel: "silent",
    plugins: [protolane({ dts: false })],
    server: { ws: false, watch: null },
    environments: {
      edge: { dev: { createEnvironment: (name, config) => new DevEnvironment(name, config, { hot: false }) } },
    },
  });
  const server = await createServer({ ...config(), root, mode: "test", configFile: false });
  const vitest = await createVitest("test", { root, config: false, watch: false }, config());
  try {
    expect([await isTapped(server), await isTapped(vitest.vite)]).toEqual([true, false]);
    const { ssr, edge } = server.environments;
    expect(await Promise.all([ssr, edge, vitest.vite.environments.ssr].map(isTappedIn))).toEqual([true, false, false]);
    expect((await ssr.transformRequest("/server.ts")).code).toContain('name = "protolane"');
  } finally {
    await Promise.all([server.close(), vitest.close()]);
  }
});

test("the option is true or false", () => {
  expect(() => protolane({ inspector: "off" })).toThrow(
    '"inspector" given to protolane must be true or false, not "off"',
  );
});
