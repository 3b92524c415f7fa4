import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import type { Plugin } from "vite";

const source = "node_modules/google-gax/build/protos";
const target = "dist/protos";

/** The rest of `google/api` is the APIs of Google Cloud's own services. */
const common = /^google\/(?:api\/(?:expr\/.*|[^/]*)|(?:rpc|type|longrunning)\/.*)\.proto$/;

/** Copies Google's common .proto files, and all that they import, into the package. */
export function shipProtos(): Plugin {
  return {
    name: "ship-protos",
    writeBundle() {
      const all = readdirSync(source, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll(sep, "/"));
      const names = new Set(all.filter((name) => common.test(name)));
      // A set's iterator also visits what is added on the way.
      for (const name of names) {
        const text = readFileSync(join(source, name), "utf8");
        write(name, text);
        for (const [, imported] of text.matchAll(/^import (?:public )?"(.+)";/gm)) {
          if (!imported.startsWith("google/protobuf/")) names.add(imported);
        }
      }
      // Each file names its owner and the Apache License 2.0, whose text google-gax leaves out.
      cpSync("LICENSE", join(target, "google/LICENSE"));
      write(
        "buf/validate/validate.proto",
        "// protolane compiles this file from the descriptor in @bufbuild/protovalidate.\n",
      );
    },
  };
}

function write(name: string, text: string): void {
  mkdirSync(dirname(join(target, name)), { recursive: true });
  writeFileSync(join(target, name), text);
}
