import type { FileDescriptorProto } from "@bufbuild/protobuf/wkt";
import type { Resolved } from "../imports/resolver.ts";
import type { Decoded } from "./decode-text.ts";
import type { Outline } from "./scan.ts";

/** A .proto file, read and with its imports found, but not parsed. */
export interface Source extends Decoded, Resolved, Pick<Outline, "package" | "stray"> {
  /** The real path, which is the file's identity. */
  path: string;
  /** What protoc gets in place of the text, for a file that comes compiled. */
  descriptor?: FileDescriptorProto;
  /** A digest of what it compiles from, apart from its imports. */
  digest: string;
}
