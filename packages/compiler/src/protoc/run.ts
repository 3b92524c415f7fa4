import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { fromBinary } from "@bufbuild/protobuf";
import { type FileDescriptorProto, FileDescriptorSetSchema } from "@bufbuild/protobuf/wkt";
import { CompileError } from "../compile-error.ts";
import type { Source } from "../source/source.ts";
import type { Span } from "../source/tokens.ts";
import { protocBinary } from "./binary.ts";
import { parseProblems } from "./problems.ts";
import { compiledSet, stage } from "./stage.ts";

/** A file as protoc parsed it. Its imports are named by their paths. */
export type Parsed = Map<Source, FileDescriptorProto>;

/** Parses the `wanted` files in one run of protoc. `closure` holds them and all that they import, less `blanks`. */
export async function runProtoc(wanted: Source[], closure: Source[], blanks: Map<string, Span[]>): Promise<Parsed> {
  const folder = mkdtempSync(join(tmpdir(), "protolane-"));
  try {
    const names = stage(closure, blanks, folder);
    const staged = new Map(closure.map((source) => [names.get(source.path) as string, source]));
    const args = [
      "--proto_path=.",
      ...(closure.some(({ descriptor }) => descriptor) ? [`--descriptor_set_in=${compiledSet}`] : []),
      "--descriptor_set_out=descriptors",
      "--include_source_info",
      // Which editions work is for the installed @bufbuild/protobuf to say.
      "--experimental_editions",
      ...wanted.map(({ path }) => names.get(path)),
    ];
    // In a file, because a command line has a limit.
    writeFileSync(join(folder, "arguments"), args.join("\n"));
    await execute(folder, staged);

    const { file } = fromBinary(FileDescriptorSetSchema, readFileSync(join(folder, "descriptors")));
    return new Map(file.map((proto) => unstage(proto, staged)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function execute(folder: string, staged: Map<string, Source>): Promise<void> {
  const binary = protocBinary();
  try {
    await promisify(execFile)(binary, ["@arguments"], { cwd: folder, maxBuffer: 2 ** 28, windowsHide: true });
  } catch (error) {
    const { stderr = "", message } = error as Error & { stderr?: string };
    const problems = parseProblems(stderr, staged);
    throw problems.length > 0
      ? new CompileError(problems)
      : new Error(`protoc (${binary}) failed: ${stderr || message}`);
  }
}

function unstage(proto: FileDescriptorProto, staged: Map<string, Source>): [Source, FileDescriptorProto] {
  const sourceOf = (name: string): Source => staged.get(name) as Source;
  const source = sourceOf(proto.name);
  proto.name = source.name;
  proto.dependency = proto.dependency.map((name) => sourceOf(name).path);
  proto.optionDependency = proto.optionDependency.map((name) => sourceOf(name).name);
  return [source, proto];
}
