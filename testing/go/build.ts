import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { cached, cacheFolder } from "./cache.ts";
import { findToolchain, type Toolchain } from "./toolchain.ts";

const run = promisify(execFile);
const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const program = fromRoot("testing/go/server");
const protos = fromRoot("testing/interop");
const schemas = ["interop", "mirror"];

/** Writes each schema's messages, grpc-go service and grpc-gateway routes as the package `server/<schema>`. */
async function generate({ plugins }: Toolchain, output: string): Promise<void> {
  const options = schemas.map((name) => `M${name}.proto=server/${name}`).join(",");
  await run(fromRoot("node_modules/.bin/protoc"), [
    `--proto_path=${protos}`,
    `--proto_path=${fromRoot("dist/protos")}`,
    ...["go", "go-grpc", "grpc-gateway"].flatMap((name) => [
      `--plugin=${join(plugins, `protoc-gen-${name}`)}`,
      `--${name}_out=${output}`,
      `--${name}_opt=${options}`,
    ]),
    ...schemas.map((name) => `${name}.proto`),
  ]);
}

async function compile({ goRoot, goPath }: Toolchain, workspace: string, output: string): Promise<void> {
  const env = {
    GOROOT: goRoot,
    GOPATH: [workspace, goPath].join(delimiter),
    GO111MODULE: "off",
    CGO_ENABLED: "0",
    GOCACHE: join(cacheFolder, "objects"),
    GOTMPDIR: workspace,
    // The compiler spends less of its time collecting garbage.
    GOGC: "400",
  };
  // Nearly all of a cold build is Go's own library and the three frameworks, so it skips optimizing and debug data.
  const quick = ["-gcflags=all=-N -l -dwarf=false", "-ldflags=-s -w", "-tags=grpcnotrace"];
  await run(join(goRoot, "bin/go"), ["build", "-trimpath", ...quick, "-o", output, "server"], { env, cwd: workspace });
}

/** The path of the program in `server/`, built unless the cache has it. */
export async function buildServer(): Promise<string> {
  const toolchain = await findToolchain();
  const files = [
    fileURLToPath(import.meta.url),
    ...readdirSync(program).map((name) => join(program, name)),
    ...schemas.map((name) => join(protos, `${name}.proto`)),
  ];
  const inputs = [toolchain.goRoot, ...files.map((file) => readFileSync(file, "utf8"))];
  return cached("server", inputs, async (output, workspace) => {
    cpSync(program, join(workspace, "src/server"), { recursive: true });
    await generate(toolchain, join(workspace, "src"));
    await compile(toolchain, workspace, output);
  });
}
