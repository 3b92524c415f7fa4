import type { DescFile } from "@bufbuild/protobuf";
import { createCompiler, gatherSchemas, isProto, loadProject, serverSchema } from "../../../compiler/src/index.ts";
import { UsageError } from "../command.ts";
import { expandPath } from "../paths.ts";
import { count, printProblems } from "../report.ts";

/** Compiles the files and folders of `--proto`, with the options of the nearest package.json. */
export async function compileSchema(inputs: string[]): Promise<DescFile[]> {
  const paths = inputs.flatMap(expandPath).filter(isProto);
  if (paths.length === 0) throw new UsageError(`There is no .proto file in ${inputs.join(", ")}.`);
  const compiler = createCompiler(loadProject("."));
  const { schemas, failures } = await gatherSchemas(compiler, paths);
  printProblems({ schemas, failures });
  if (failures.length > 0) throw new Error(`${count(failures.length, "file")} of --proto failed.`);
  return serverSchema(compiler, schemas);
}
