import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { protocBinary, protocInclude } from "../../compiler/src/index.ts";
import { generatedFolder, installed, protoFolder } from "./places.ts";

const files = [
  "route_guide.proto",
  "shapes.proto",
  ...["pubsub", "schema"].map((name) => `google/pubsub/v1/${name}.proto`),
  ...["annotations", "client", "field_behavior", "http", "launch_stage", "resource"].map(
    (name) => `google/api/${name}.proto`,
  ),
];

/** What admin.js needs besides, which only connect-web shares with us. */
const forAdmin = [
  ...["service", "resources"].map((name) => `google/cloud/secretmanager/v1/${name}.proto`),
  ...["iam_policy", "options", "policy", "resource_policy_member"].map((name) => `google/iam/v1/${name}.proto`),
  "google/rpc/error_details.proto",
  "google/rpc/status.proto",
  "google/type/expr.proto",
];

/** Each generator's settings, by the folder that it writes. protobuf-ts has one for size and one for speed. */
const generators: Record<string, [plugin: string, options: string]> = {
  es: ["protoc-gen-es", "target=js,import_extension=js"],
  "protobuf-ts-small": ["protoc-gen-ts", "optimize_code_size,force_exclude_all_options"],
  "protobuf-ts-fast": ["protoc-gen-ts", "optimize_speed,force_exclude_all_options"],
  "ts-proto": [
    "protoc-gen-ts_proto",
    "env=browser,outputServices=nice-grpc,outputServices=generic-definitions,outputJsonMethods=false,useExactTypes=false,forceLong=bigint,onlyTypes=false,importSuffix=.ts",
  ],
};

export function generatePeers(): void {
  rmSync(generatedFolder, { recursive: true, force: true });
  const includes = [protoFolder, protocInclude, installed("google-proto-files")].map((root) => `-I${root}`);
  for (const [folder, [plugin, options]] of Object.entries(generators)) {
    const out = join(generatedFolder, folder);
    mkdirSync(out, { recursive: true });
    const flags = [
      `--plugin=protoc-gen-peer=${installed(`.bin/${plugin}`)}`,
      `--peer_out=${out}`,
      `--peer_opt=${options}`,
    ];
    execFileSync(protocBinary(), [...includes, ...flags, ...files, ...(folder === "es" ? forAdmin : [])]);
  }
  execFileSync(installed(".bin/pbjs"), [
    ..."--target static-module --wrap es6 --no-verify --no-convert --no-service".split(" "),
    ...["--path", protoFolder],
    ...["--out", join(generatedFolder, "protobufjs.js"), "shapes.proto"],
  ]);
  generatePbf(join(generatedFolder, "pbf"));
}

/** pbf has no import roots, so it gets the schemas in one folder. */
function generatePbf(folder: string): void {
  for (const root of [protoFolder, protocInclude]) cpSync(root, folder, { recursive: true });
  const code = execFileSync(process.execPath, [installed("pbf/bin/pbf"), "shapes.proto"], { cwd: folder });
  writeFileSync(join(folder, "shapes.js"), code);
}
