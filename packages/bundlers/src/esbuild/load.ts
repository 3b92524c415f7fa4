import { dirname } from "node:path";
import type { OnLoadArgs, OnLoadResult, PartialMessage, PluginBuild } from "esbuild";
import { CompileError, displayPath, type Problem, printable } from "../../../compiler/src/index.ts";
import type { Builder } from "../builder.ts";
import { anyExports } from "../fail-once.ts";
import { bunConfigOf } from "./bun-config.ts";

export const protoFile = { filter: /\.proto$/i, namespace: "file" };

/** An import with a query or a `type` asks for the file in another form. */
export const isModule = (args: OnLoadArgs): boolean => !args.suffix && !args.with?.type;

/** A file's module or its mistakes, and either way what to watch. */
export async function loadProto(
  path: string,
  build: PluginBuild,
  builder: Builder,
  optimized: boolean,
): Promise<OnLoadResult> {
  const { files, missing } = builder.inputsOf(path);
  const watchFiles = [...files, ...missing];
  try {
    const contents = await builder.load(path, { optimized }).catch((error) => builder.failOnce(error, anyExports));
    return { contents, loader: "js", resolveDir: dirname(path), watchFiles };
  } catch (error) {
    const errors =
      error instanceof CompileError
        ? error.problems.map((each) => locate(each, !!bunConfigOf(build)))
        : [{ text: (error as Error).message }];
    return { errors, watchFiles };
  }
}

/** The bundler draws the frame. esbuild counts a column in bytes, and Bun in characters. */
function locate({ file, line, column, message }: Problem, inCharacters: boolean): PartialMessage {
  const lineText = printable((file.text.split("\n")[line] ?? "").replace(/\r$/, ""));
  return {
    text: printable(message),
    location: {
      file: displayPath(file.path),
      line: line + 1,
      column: inCharacters ? column : Buffer.byteLength(lineText.slice(0, column)),
      lineText,
    },
  };
}
