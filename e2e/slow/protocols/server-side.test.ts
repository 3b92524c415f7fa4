import { execFile } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { findRuntime, quietEnv } from "../../../testing/bun-and-deno.ts";
import { createCertificates } from "../../../testing/certificates.ts";
import { serverCredentials, startGrpcJs } from "../../../testing/interop/grpc-js-backend.ts";
import { startCCore } from "../../backends/c-core.ts";
import { notOnGrpcGateway, test } from "./fixture.ts";

const runtimes = {
  Node: () => [process.execPath],
  Bun: () => [findRuntime("bun")],
  Deno: () => [findRuntime("deno"), "--allow-all", "--no-config"],
};

for (const [name, find] of Object.entries(runtimes)) {
  test(`in ${name}, each protocol reaches servers that we did not write, and the process then exits`, async ({
    vite,
    go,
    backend,
    program,
    defer,
  }, info) => {
    const certificates = await createCertificates();
    const secure = await startGrpcJs({ credentials: serverCredentials(certificates)["mutual TLS"] });
    defer(secure.stop);
    const cCore = await startCCore(program, info.outputPath("interop.binpb"));
    const tls = { ca: certificates.ca, servername: "backend.test", ...certificates.client };
    const runs = [
      ...[`http://${backend.address}`, `http://${cCore.address}`, go.grpc].map((baseUrl) => ({
        protocol: "grpc",
        baseUrl,
      })),
      { protocol: "grpc", baseUrl: `https://${secure.address}`, tls },
      ...["gRPC-Web", "connect", "grpc"].flatMap((protocol) =>
        [false, true].map((json) => ({ protocol, json, baseUrl: go.connect })),
      ),
      { protocol: "rest", json: true, baseUrl: go.rest, omit: notOnGrpcGateway },
    ];

    const folder = await vite.build({
      ssr: { noExternal: true },
      build: { ssr: "on-server.ts", rolldownOptions: { output: { entryFileNames: "main.mjs" } } },
    });
    const env = { ...process.env, ...quietEnv, RUNS: JSON.stringify(runs) };
    const [command, ...flags] = find();
    // An idle connection closes after 50 s, so this limit tells if one has kept the process alive.
    const { stdout } = await promisify(execFile)(command, [...flags, join(folder, "main.mjs")], {
      env,
      cwd: tmpdir(),
      timeout: 40_000,
    });
    const results = JSON.parse(stdout);
    expect(results).toHaveLength(runs.length);
    for (const [index, { seen, expected }] of results.entries()) {
      expect.soft(seen, `${runs[index].protocol} to ${runs[index].baseUrl}`).toEqual(expected);
    }
  });
}
