import { CompileError, codeFrame, headline } from "../../compiler/src/index.ts";

interface LoadedModule {
  code: string;
  map: { mappings: "" };
  moduleType: "js";
  moduleSideEffects: false;
}

/** A file's module, or its mistake, in the form that Vite's hooks give them. */
export async function loadModule(code: Promise<string>): Promise<LoadedModule> {
  try {
    // No source map: the generated code is what people step through.
    return { code: await code, map: { mappings: "" }, moduleType: "js", moduleSideEffects: false };
  } catch (error) {
    throw error instanceof CompileError ? toViteError(error) : error;
  }
}

/** Vite's overlay and terminal show a position and a code frame from these fields. */
function toViteError({ problems }: CompileError): Error {
  const [first] = problems;
  const message = problems.map(headline).join("\n");
  return Object.assign(new Error(message), {
    id: first.file.path,
    loc: { file: first.file.path, line: first.line + 1, column: first.column + 1 },
    frame: codeFrame(first),
    // Where in protolane a mistake was noticed is of no use to the person who made it.
    stack: `Error: ${message}`,
  });
}
