import { CompileError, codeFrame, headline } from "../../../compiler/src/index.ts";

interface LoadedModule {
  code: string;
  map: { mappings: "" };
  moduleType: "js";
  moduleSideEffects: false;
}

/** A file's module, or its mistake, in the form that hooks give them. Vite counts columns from 1, and Rollup from 0. */
export async function loadModule(code: Promise<string>, firstColumn = 1): Promise<LoadedModule> {
  try {
    // No source map: the generated code is what people step through.
    return { code: await code, map: { mappings: "" }, moduleType: "js", moduleSideEffects: false };
  } catch (error) {
    throw error instanceof CompileError ? locate(error, firstColumn) : error;
  }
}

/** The terminal and Vite's overlay show a position and a code frame from these fields. */
function locate({ problems }: CompileError, firstColumn: number): Error {
  const [first] = problems;
  const message = problems.map(headline).join("\n");
  return Object.assign(new Error(message), {
    id: first.file.path,
    loc: { file: first.file.path, line: first.line + 1, column: first.column + firstColumn },
    frame: codeFrame(first),
    // Where in protolane a mistake was noticed is of no use to the person who made it.
    stack: `Error: ${message}`,
  });
}
