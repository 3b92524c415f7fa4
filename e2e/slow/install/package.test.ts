import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import manifest from "../../../package.json" with { type: "json" };
import { createProject, pack, proto3, removeProjects, repository, strictOptions } from "../../../testing/project.ts";
import { schemaFolder, test } from "../../backends/fixture.ts";
import { page as html } from "../../vite/fixture.ts";
import { succeed } from "./succeed.ts";

/** What git would publish of the working tree, as a repository of its own with nothing built or installed. */
function snapshotRepository() {
  const copy = createProject();
  const files = succeed(copy, "git", "-C", repository, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter((file) => file && existsSync(join(repository, file)))) {
    cpSync(join(repository, file), copy.path(file));
  }
  succeed(copy, "git", "init");
  succeed(copy, "git", "add", ".");
  succeed(copy, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Snapshot");
  return copy;
}

const main = `import { createChannel } from "protolane";
import { createInteropClient } from "./interop.proto";
import { BadRequestCodec } from "google/rpc/error_details.proto";
const client = createInteropClient(createChannel({ baseUrl: "/" }));
const sizes = [(await client.unary({ sizes: [3] })).body.length];
for await (const { body } of client.download({ sizes: [1, 4] })) sizes.push(body.length);
sizes.push(BadRequestCodec.encode({ fieldViolations: [{}] }).length);
document.body.textContent = sizes.join();
`;

const oldest = (name) => `${name}@${manifest.peerDependencies[name].slice(1)}`;
const tools = ["vite", "typescript"];

const installs = {
  "npm, from the tarball": () => ["npm", "install", pack(), ...tools],
  "pnpm, from the tarball": () => ["npx", "--yes", manifest.packageManager, "add", pack(), ...tools],
  "npm, from a git URL": () => ["npm", "install", `git+${pathToFileURL(snapshotRepository().root)}`, ...tools],
  "npm, with the oldest peers": () => [
    "npm",
    "install",
    pack(),
    ...tools,
    oldest("@bufbuild/protobuf"),
    // It asks for exactly its own version of Connect.
    oldest("@connectrpc/connect").replace("connect@", "connect-web@"),
  ],
};

test.afterEach(removeProjects);

for (const [name, command] of Object.entries(installs)) {
  test(`an empty project builds, calls and type-checks after ${name}`, async ({ backend, defer, page }) => {
    const project = createProject({
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions: strictOptions, include: ["src"] },
      "vite.config.js": `import protolane from "protolane/vite";
        export default { plugins: [protolane({ proxy: "${backend.address}" })] };`,
      "index.html": html("/src/main.ts"),
      "src/interop.proto": readFileSync(join(schemaFolder, "interop.proto")),
      "src/main.ts": main,
    });
    succeed(project, ...command());
    expect(project.read("node_modules/protolane/dist/protos/google/LICENSE")).toContain("Apache License");
    succeed(project, "npx", "protolane", "sync");
    succeed(project, "npx", "tsc");
    succeed(project, "npx", "vite", "build");

    const vite = await import(pathToFileURL(project.path("node_modules/vite/dist/node/index.js")).href);
    const loopback = { host: "127.0.0.1", port: 0 };
    const config = { root: project.root, logLevel: "error", server: loopback, preview: loopback };
    for (const server of [await vite.preview(config), await (await vite.createServer(config)).listen()]) {
      defer(() => server.close());
      await page.goto(server.resolvedUrls.local[0]);
      await expect(page.locator("body")).toHaveText("3,1,4,2");
    }

    project.write({ "src/main.ts": main.replace("sizes: [3]", 'sizes: ["3"]') });
    expect(project.run("npx", ["tsc", "--pretty", "false"]).output).toMatch(
      /main\.ts\(5,.*'string' is not assignable to type 'number'/,
    );
  });
}

test("Vitest imports .proto files with the plugin and nothing else", () => {
  const project = createProject({
    "package.json": { type: "module" },
    "vite.config.js": 'import protolane from "protolane/vite"; export default { plugins: [protolane()] };',
    "log.proto": proto3('import "google/protobuf/timestamp.proto"; message Log { google.protobuf.Timestamp at = 1; }'),
    "log.test.js": `import { expect, test } from "vitest";
      import { LogCodec } from "./log.proto";
      test("encodes", () => expect([...LogCodec.encode({ at: { nanos: 1 } })]).toEqual([10, 2, 16, 1]));`,
  });
  succeed(project, "npm", "install", pack(), `vitest@${manifest.devDependencies.vitest}`);
  expect(succeed(project, "npx", "vitest", "run", "--no-color")).toContain("1 passed");
});

test("publint and attw find nothing", () => {
  const tarball = pack();
  const bin = (name) => join(repository, "e2e/node_modules/.bin", name);
  expect(succeed(createProject(), bin("publint"), "run", tarball, "--strict")).toContain("All good");
  succeed(createProject(), bin("attw"), tarball, "--profile", "esm-only");
});
