import { realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const benchFolder: string = fileURLToPath(new URL("..", import.meta.url));
export const generatedFolder: string = join(benchFolder, ".generated");

/** The schemas that every library compiles. They have no HTTP rules, whose import would weigh on the peers alone. */
export const protoFolder: string = join(benchFolder, "proto");

export function installed(path: string): string {
  return realpathSync(join(benchFolder, "node_modules", path));
}

export const clientLibraries = ["protolane", "connect-web", "protobuf-ts", "nice-grpc-web"] as const;

/** Those for which an app is written in protobuf-es, and can be the same source. */
export const protobufEsLibraries = ["protolane", "connect-web"] as const;

/** Each client comes with its codecs: protobuf-es for connect-web, and ts-proto for nice-grpc-web. */
export const libraries = [...clientLibraries, "protobufjs", "pbf"] as const;

export type Library = (typeof libraries)[number];
