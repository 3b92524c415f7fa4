import type { DescFile } from "@bufbuild/protobuf";
import * as wkt from "@bufbuild/protobuf/wkt";

/** The files whose descriptors and types the installed @bufbuild/protobuf already has, by name. */
export const wellKnownFiles: ReadonlyMap<string, DescFile> = new Map(
  Object.entries(wkt)
    .filter(([name]) => name.startsWith("file_"))
    .map(([, file]) => [(file as DescFile).proto.name, file as DescFile]),
);
