// Follows docs/getting-started.md, with the files and the commands of its own code blocks.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { promisify, stripVTControlCharacters } from "node:util";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { expect } from "@playwright/test";
import { createProject, pack, removeProjects } from "../../../testing/project.ts";
import { test } from "../../backends/fixture.ts";
import { parsePage } from "../docs/pages.ts";
import { succeed } from "./succeed.ts";

const CLONE = "git+file:///path/to/the/clone";
const SERVER = "localhost:50051";

const filesOf = (blocks) => Object.fromEntries(blocks.flatMap(({ file, text }) => (file ? [[file, text]] : [])));

/** The tarball stands in for the clone. Building from git is slow, and package.test.ts has it. */
function run(project, commands) {
  const script = commands.includes(CLONE) ? commands.replace(CLONE, () => `'${pack()}'`) : commands;
  succeed(project, "sh", "-ec", `cd app\n${script}`);
}

/** Starts a dev server, and gives the address that it prints after a label. */
function start(project, command, defer) {
  const child = spawn(command, {
    shell: true,
    cwd: project.path("app"),
    detached: true,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  async function stop() {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
    await closed;
  }
  defer(stop);
  async function address(label) {
    const line = new RegExp(`${label}: +(http\\S+)\\n`);
    await expect.poll(() => stripVTControlCharacters(output)).toMatch(line);
    return line.exec(stripVTControlCharacters(output))[1];
  }
  return { address, stop };
}

async function startNativeServer(protoFile, service, implementation, defer) {
  const server = new Server();
  server.addService(loadSync(protoFile)[service], implementation);
  const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", ServerCredentials.createInsecure());
  defer(() => server.forceShutdown());
  return `127.0.0.1:${port}`;
}

test("getting started leads from an empty folder to a live stream, then to a real server", async ({ defer, page }) => {
  defer(removeProjects);
  const { blocks } = parsePage("docs/getting-started.md");
  const [install, serve, check, ...unknown] = blocks
    .filter(({ language }) => language === "sh")
    .map(({ text }) => text);
  expect(unknown).toEqual([]);
  const ticks = blocks
    .find(({ language }) => language === "text")
    .text.trim()
    .split("\n");
  const realConfig = blocks.at(-1);
  const files = filesOf(blocks.slice(0, -1));

  // `npm init` names the package after its folder, and refuses the temporary one's name.
  const project = createProject({ "app/.keep": "" });
  project.remove("app/.keep");
  const write = (name, text) => project.write({ [`app/${name}`]: text });
  run(project, install);
  for (const [name, text] of Object.entries(files)) write(name, text);
  run(project, check);

  const shown = async () => (await page.locator("body").innerText()).trim().split(/\n+/).slice(1);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  const demo = start(project, serve, defer);
  await page.goto(await demo.address("Local"));
  await expect.poll(shown).toEqual(ticks);

  const inspector = await page.context().newPage();
  await inspector.goto(await demo.address("Inspector"));
  await inspector.getByText("Countdown", { exact: true }).first().click();
  await expect(inspector.getByText(ticks.at(-1))).toBeVisible();
  await inspector.close();

  // This countdown takes an hour, so ticks that show have come one by one while the call is open.
  write("main.ts", files["main.ts"].replace("seconds: 5", "seconds: 3600"));
  await expect.poll(async () => (await shown()).slice(0, 2)).toEqual(["3600...", "3599..."]);
  await page.goto("about:blank");
  await demo.stop();

  write("main.ts", files["main.ts"]);
  write("launch.proto", files["launch.proto"].replace("string text", "string label"));
  expect(project.run("sh", ["-ec", check], "app").output).toMatch(/main\.ts.*'text' does not exist/);
  write("launch.proto", files["launch.proto"]);

  const calls = [];
  const countdown = (call) => calls.push(call);
  const address = await startNativeServer(project.path("app/launch.proto"), "demo.Launch", { countdown }, defer);
  project.remove("app/server.ts");
  write(realConfig.file, realConfig.text.replace(SERVER, address));
  await page.goto(await start(project, serve, defer).address("Local"));
  await expect.poll(() => calls.map(({ request }) => request)).toEqual([{ seconds: 5 }]);
  for (const [index, text] of ticks.entries()) {
    calls[0].write({ text });
    await expect.poll(shown).toEqual(ticks.slice(0, index + 1));
  }
  expect(problems).toEqual([]);
});
