import { realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const benchFolder: string = fileURLToPath(new URL("..", import.meta.url));
export const generatedFolder: string = join(benchFolder, ".generated");

/** The import roots of the schemas that every library compiles. */
export const roots: string[] = [join(benchFolder, "proto"), join(benchFolder, "../../playground/proto")];

export function installed(path: string): string {
  return realpathSync(join(benchFolder, "node_modules", path));
}

export const clientLibraries = ["protolane", "connect-web", "protobuf-ts", "nice-grpc-web"] as const;

/** Each client comes with its codecs: protobuf-es for connect-web, and ts-proto for nice-grpc-web. */
export const libraries = [...clientLibraries, "protobufjs", "pbf"] as const;

export type Library = (typeof libraries)[number];
