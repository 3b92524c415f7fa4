import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createServer } from "vite";
import protolane from "../../vite/src/index.ts";
import { generatedFolder, installed, protoFolder } from "./places.ts";
import { inTurns, type Result } from "./results.ts";

/** From writing a new field into RouteGuide's .proto to a module and declarations that have it. */
export async function measureSave(work: string): Promise<Result> {
  const original = readFileSync(join(protoFolder, "route_guide.proto"), "utf8");
  const [ours, theirs] = ["save-vite", "save-buf"].map((name) => join(generatedFolder, name));
  for (const folder of [ours, theirs]) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), "{}");
    writeFileSync(join(folder, "guide.proto"), original);
  }

  const server = await createServer({
    root: ours,
    configFile: false,
    logLevel: "error",
    plugins: [protolane()],
    server: { middlewareMode: true, ws: false, preTransformRequests: false },
  });
  const template = { version: "v2", plugins: [{ local: installed(".bin/protoc-gen-es"), out: "." }] };
  // The binary itself, without the Node script that npm puts in front of it.
  const buf = join(installed("@bufbuild/buf"), `../buf-${process.platform}-${process.arch}/bin/buf`);

  async function throughVite(field: string): Promise<boolean> {
    await once(server.watcher, "change");
    while (!(await server.transformRequest("/guide.proto"))?.code.includes(field)) await sleep(1);
    return readFileSync(join(ours, "guide.proto.d.ts"), "utf8").includes(field);
  }

  function throughBuf(field: string): boolean {
    execFileSync(buf, ["generate", "--template", JSON.stringify(template)], { cwd: theirs });
    return readFileSync(join(theirs, "guide_pb.d.ts"), "utf8").includes(field);
  }

  try {
    await server.transformRequest("/guide.proto");
    let edits = 0;
    const values = await inTurns(["protolane", "connect-web"], { warmUps: 2, rounds: 11 }, async (library) => {
      // The watcher has to have started, and drops a save that comes right after another.
      await sleep(500);
      const field = `added${edits++}x`;
      const start = performance.now();
      const text = original.replace("message Point {", `message Point { bool ${field} = 9;`);
      writeFileSync(join(library === "protolane" ? ours : theirs, "guide.proto"), text);
      const isRight = library === "protolane" ? await throughVite(field) : throughBuf(field);
      if (!isRight) throw new Error(`${library}'s declarations lack the new field.`);
      return performance.now() - start;
    });
    return { work, unit: "ms", values };
  } finally {
    await server.close();
  }
}
