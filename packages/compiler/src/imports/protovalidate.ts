import { createRequire } from "node:module";
import { join } from "node:path";
import type { DescFile } from "@bufbuild/protobuf";
import type { FileDescriptorProto } from "@bufbuild/protobuf/wkt";
import { findPackage, nodeModulesFolders } from "./packages.ts";
import { shippedRoot } from "./shared-files.ts";

/** protovalidate has a descriptor of this file and no source. A bundler needs a file, so an empty one holds its place. */
export const validateProto: string = join(shippedRoot, "buf/validate/validate.proto");

/** The project's `@bufbuild/protovalidate`, if it has one. */
export function protovalidateFolder(root: string): string | undefined {
  return findPackage(nodeModulesFolders(root), "@bufbuild/protovalidate");
}

export function loadValidateDescriptor(folder: string): FileDescriptorProto {
  const require = createRequire(join(folder, "package.json"));
  const generated = "gen/buf/validate/validate_pb.js";
  try {
    // Its first releases have the module, and do not export it.
    const isExported = `./${generated}` in require("./package.json").exports;
    const module = require(`${isExported ? "@bufbuild/protovalidate" : "./dist/cjs"}/${generated}`);
    return (module.file_buf_validate_validate as DescFile).proto;
  } catch (error) {
    const reason = (error as Error).message.split("\n")[0];
    throw new Error(`Cannot read buf/validate/validate.proto from ${folder}: ${reason}. Install that package again.`);
  }
}
