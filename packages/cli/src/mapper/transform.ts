import {
  CompileError,
  type Compiler,
  emitDeclarations,
  headline,
  installedAs,
  type Problem,
  realPath,
  relativeSpecifier,
  runtimeSpecifier,
  type Schema,
} from "../../../compiler/src/index.ts";

type Segment = [virtualStart: number, virtualLength: number, start: number, length: number, kind: number];

interface Output {
  text: string;
  extension: ".ts";
  mappings?: Segment[];
  diagnostics?: { messageText: string; start: number; length: number; code: number }[];
}

/** Turns a .proto file's text, saved or not, into TypeScript. */
export type Transform = (fileName: string, content: string) => Promise<Output>;

/** The protocol's `SpanMapKind`: the same text on both sides, or another name for the same thing. */
const [verbatim, alias] = [0, 2];

export function createTransform(compiler: Compiler): Transform {
  /** While a file is being typed into, its importers keep its last good types. */
  const lastGood = new Map<string, string>();
  const unsaved = new Map<string, string>();

  function declare(schema: Schema, fileName: string, content: string): Output {
    const { text, anchors } = emitDeclarations(schema, {
      module: ({ path }) => relativeSpecifier(fileName, path),
      runtime: (entry) => runtimeSpecifier(compiler.project.root, fileName, entry),
    });
    const [inText, inContent] = [offsetsIn(text), offsetsIn(content)];
    const mappings = anchors.map(({ generated, original }): Segment => {
      const [from, start] = [inText(generated), inContent(original)];
      const isSame = text.slice(from, from + generated.length) === content.slice(start, start + original.length);
      return [from, generated.length, start, original.length, isSame ? verbatim : alias];
    });
    lastGood.set(schema.path, text);
    return { text, extension: ".ts", mappings };
  }

  return async (fileName, content) => {
    const path = realPath(fileName);
    // What TypeScript has of a file is the truth. For an installed one, that is what is on disk.
    if (!installedAs(path)) compiler.refresh(undefined, new Map(unsaved.set(path, content)));
    try {
      return declare(await compiler.compile(path), fileName, content);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const diagnostics = error.problems.map((problem) => toDiagnostic(problem, path, content));
      return { text: lastGood.get(path) ?? "export {};", extension: ".ts", diagnostics };
    }
  };
}

function toDiagnostic(problem: Problem, path: string, content: string): NonNullable<Output["diagnostics"]>[number] {
  if (problem.file.path !== path) {
    return { messageText: `An import has a mistake: ${headline(problem)}`, start: 0, length: 0, code: 1 };
  }
  const start = Math.min(offsetsIn(content)(problem), content.length);
  const [token] = content.slice(start).match(/^(?:"[^"\r\n]*"|[\w.]+|.?)/u) ?? [""];
  return { messageText: problem.message, start, length: token.length, code: 1 };
}

/** Gives the offset of a line and column in a text with any kind of line end. */
function offsetsIn(text: string): (position: { line: number; column: number }) => number {
  const ends = [...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length);
  const starts = [text.startsWith("\uFEFF") ? 1 : 0, ...ends];
  return ({ line, column }) => (starts[line] ?? text.length) + column;
}
