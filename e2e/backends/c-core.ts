import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { aptInstall } from "../../testing/browser.ts";
import { googleProtos } from "../../testing/interop/grpc-js-backend.ts";
import { pathOf, schemaFolder } from "./fixture.ts";

/** Debian's own, which is the one that sees Debian's packages. */
const python = "/usr/bin/python3";

/** Serves interop.proto with gRPC's C core. `program` is the fixture, and `descriptors` a path to write to. */
export async function startCCore(program, descriptors: string) {
  if (spawnSync(python, ["-c", "import grpc, google.protobuf"]).status !== 0) {
    aptInstall("python3-grpcio", "python3-protobuf");
  }
  const flags = [`-I${schemaFolder}`, `-I${googleProtos}`, "--include_imports", `-o${descriptors}`];
  execFileSync(pathOf("../../node_modules/.bin/protoc"), [...flags, "interop.proto"]);
  const { child, line } = await program(python, [join(schemaFolder, "backend.py"), descriptors]);
  return { address: `127.0.0.1:${line}`, child };
}
