import { afterEach, describe, expect, test, vi } from "vitest";
import { createProject, proto3, removeProjects } from "../../../testing/project.ts";
import { createCompiler, emitDeclarations, emitModule, loadProject } from "./index.ts";
import { runProtoc } from "./protoc/run.ts";

vi.mock("./protoc/run.ts", { spy: true });
afterEach(() => {
  removeProjects();
  vi.clearAllMocks();
});

function open(files, options = {}) {
  const project = createProject(files);
  const compiler = createCompiler(loadProject(project.root, options));
  return { project, compiler, compile: (name) => compiler.compile(project.path(name)) };
}

const specifiers = { module: ({ desc }) => `./${desc.proto.name}` };

async function outputOf(content) {
  const schema = await open({ "a.proto": content }).compile("a.proto");
  const { text, anchors } = emitDeclarations(schema, specifiers);
  return { module: emitModule(schema, specifiers), text, anchors };
}

const problemsOf = (files) =>
  open(files)
    .compile("a.proto")
    .then(String, (error) => error.problems);

describe("protoc runs", () => {
  const graph = {
    "a.proto": proto3('import "b.proto";'),
    "b.proto": proto3('import "c.proto";'),
    "c.proto": proto3(""),
  };

  test("once for an import graph", async () => {
    const { compile } = open(graph);
    await Promise.all(Object.keys(graph).map(compile));
    expect(runProtoc).toHaveBeenCalledTimes(1);
  });

  test("again only when content changed, and for the files that it reaches", async () => {
    const { project, compiler, compile } = open(graph);
    const first = await compile("a.proto");
    project.write(graph);
    compiler.refresh();
    expect(await compile("a.proto")).toBe(first);

    project.write({ "b.proto": proto3('import "c.proto"; message B {}') });
    compiler.refresh();
    await compile("a.proto");
    expect(runProtoc.mock.calls.map(([wanted]) => wanted.map(({ name }) => name).join())).toEqual([
      "c.proto,b.proto,a.proto",
      "b.proto,a.proto",
    ]);
  });
});

test("among many files, a mistake or a shared type name fails no other", async () => {
  const files = {
    "a.proto": proto3("message Same {}"),
    "b.proto": proto3("message Same {}"),
    "c.proto": proto3("oops"),
  };
  const { project, compiler } = open(files);
  const outcomes = [];
  for await (const { schemas, failures } of compiler.compileAll(Object.keys(files).map(project.path))) {
    outcomes.push(...schemas.map(({ desc }) => desc.name), ...failures.map(({ path }) => path));
  }
  expect(outcomes).toEqual(["a", "b", project.path("c.proto")]);
});

describe("a file gives the same output when saved", () => {
  const text = 'syntax = "proto3";\n// Café “prices”, in €\nmessage A {\n  // Two\n  // lines\n  int32 n = 1;\n}\n';
  const utf16 = (content) => Buffer.from(content, "utf16le");
  const windows1252 = Buffer.from(text.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80"), "latin1");

  test.each([
    ["with a BOM", `\ufeff${text}`],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["with DOS's end-of-file mark", `${text}\x1a`],
    ["as UTF-16LE", utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["as UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["as UTF-16 with no BOM", utf16(text)],
    ["as Windows-1252", windows1252],
  ])("%s", async (_name, content) => {
    const clean = await outputOf(text);
    expect(clean.text).toContain("Café “prices”, in €");
    expect(await outputOf(content)).toEqual(clean);
  });

  test("with one Latin-1 line among UTF-8 ones", async () => {
    const mixed = Buffer.concat([Buffer.from(text), Buffer.from("// Größe\nmessage B {}\n", "latin1")]);
    expect(await outputOf(mixed)).toEqual(await outputOf(`${text}// Größe\nmessage B {}\n`));
  });
});

describe("a mistake has its position", () => {
  test.each([
    ["a no-break space", "message\u00a0A {}", 7, "a no-break space (U+00A0). Replace it"],
    ["a curly quote", "import “b.proto”;", 7, "a curly quote (U+201C)"],
    ["a zero-width space", "message A\u200b {}", 9, "an invisible character (U+200B)"],
    ["a letter with an accent", "message Café {}", 11, '"é" (U+00E9)'],
    ["a missing semicolon", 'import "b.proto" import "c.proto";', 17, 'Expected ";"'],
    ["a type after tabs and non-ASCII text", "\t/* 倉庫🦀 */\tmessage A { Nope n = 1; }", 24, '"Nope" is not defined'],
    ["a type after an import on its line", 'import "b.proto"; message A { Nope n = 1; }', 30, '"Nope" is not defined'],
    ["a name that an import has too", 'import "b.proto"; message B {}', 26, /already defined in file ".*b\.proto"/],
  ])("%s", async (_name, line, column, message) => {
    const [problem] = await problemsOf({ "a.proto": proto3(line), "b.proto": proto3("message B {}") });
    expect(problem).toMatchObject({ line: 1, column });
    expect(problem.message).toMatch(message);
  });

  test("in the import that has it, and nowhere else", async () => {
    const problems = await problemsOf({
      "a.proto": proto3('import "b.proto"; message A { B b = 1; }'),
      "b.proto": proto3("message B { int32 n = ; }"),
    });
    expect(problems.map(({ file }) => file.name)).toEqual(["b.proto"]);
  });

  test("in a code frame", async () => {
    const { compile } = open({ "a.proto": proto3("message A {\n  strin \x1b name = 1;\n}") });
    await expect(compile("a.proto")).rejects.toThrow(
      "2 | message A {\n3 |   strin \ufffd name = 1;\n  |         ^\n4 | }",
    );
  });
});

test("editing a comment does not change the module", async () => {
  const [before, after] = await Promise.all(
    ["// One\n", "\n\n/* Two */"].map((comment) => outputOf(proto3(`${comment}message A {}`))),
  );
  expect(after.module).toBe(before.module);
  expect(after.text).not.toBe(before.text);
});

describe("options", () => {
  test("the argument overrides package.json", () => {
    const { root, path } = createProject({ "package.json": { protolane: { int64: "string", dts: "types" } } });
    expect(loadProject(root, { int64: "bigint" })).toEqual({ root, include: [], int64: "bigint", dts: path("types") });
  });

  test.each([
    [{ includes: [] }, /Unknown option "includes" in .*package\.json/],
    [{ include: "proto" }, /"include" .* must be a list of folders/],
    [{ include: ["nowhere"] }, /there is no folder .*nowhere/],
    [{ int64: "number" }, /must be "bigint" or "string", not "number"/],
    [["proto"], /must be an object/],
  ])("%j is refused", (protolane, message) => {
    expect(() => loadProject(createProject({ "package.json": { protolane } }).root)).toThrow(message);
  });
});
