import { create, getOption, toJson } from "@bufbuild/protobuf";
import { FileDescriptorProtoSchema } from "@bufbuild/protobuf/wkt";
import { createValidator } from "@bufbuild/protovalidate";
import { afterEach, describe, expect, test } from "vitest";
import { createProject, proto3, removeProjects } from "../../../../testing/project.ts";
import { compilerOf, failure } from "../../test/compile.ts";
import { emitDeclarations, realPath } from "../index.ts";

afterEach(removeProjects);

const places = "File Message Field Oneof Enum EnumValue Service Method ExtensionRange".split(" ");
const options = (name, number, more = "") => `syntax = "proto2"; package ${name};
  import "google/protobuf/descriptor.proto";
  message Rule { optional string text = 1; repeated Rule rules = 2; repeated int32 numbers = 3; extensions 10 to 20; }
  ${places.map((place) => `extend google.protobuf.${place}Options { optional Rule on${place} = ${number}; }`).join("\n")}
  ${more}`;
const kept = options("kept", 5000);
const gone = options(
  "gone",
  5001,
  `import "kept.proto"; extend kept.Rule { optional double weight = 10; optional Rule rule = 11; optional string note = 12; }`,
);

async function compile(files, compilerOptions = {}) {
  const project = createProject(files);
  return compilerOf(project, compilerOptions).compile(project.path("a.proto"));
}

/** All that is left of a file once its imports are found: its descriptor with its custom options, and its types. */
function outcome(schema) {
  const { text, anchors } = emitDeclarations(schema, { module: ({ desc }) => desc.name });
  const descriptor = JSON.stringify(schema.desc.proto, (key, value) => (key === "dependency" ? undefined : value));
  return { text, anchors, descriptor };
}

describe("a missing import goes with its options, and with nothing else", () => {
  // What stands «so» must go. The file without it is the oracle, and the one with gone.proto shows that it is valid.
  test.each([
    ["a file's", `«option (gone.onFile).text = "a";» option (kept.onFile).text = "b"; option go_package = "c";`],
    ["a message's, with braces", `message M { «option (gone.onMessage) = { text: "};]" rules { text: "" } };» }`],
    ["a field's only one", `message M { optional int32 a = 1 «[(gone.onField).text = "a"]»; optional int32 b = 2; }`],
    [
      "a field's first, middle and last",
      `message M { optional int32 a = 1 [«(gone.onField).text = "a",» default = 5«, (gone.onField).numbers = 1»,
        (kept.onField) = { numbers: [1, 2] }«, (.gone.onField).rules = { numbers: [3], rules: [{}, <text: "x">] }»]; }`,
    ],
    ["a oneof's", `message M { oneof o { «option (gone.onOneof).text = "";» int32 a = 1; } }`],
    [
      "an enum's and a value's",
      `enum E { «option (gone.onEnum).text = "";» A = 0 «[(gone.onEnumValue) = {}]»; B = -1; }`,
    ],
    [
      "a service's and a method's",
      `message M {} service S { «option (gone.onService) = {};»
        rpc A(stream M) returns (.shop.M) { «option (gone.onMethod) = {};» option idempotency_level = IDEMPOTENT; } }`,
    ],
    [
      "those of a range, a group, a map and an extension",
      `message M { extensions 5 to 9 «[(gone.onExtensionRange) = {}]»; map<string, M> m = 2 «[(gone.onField) = {}]»;
        optional group G = 1 «[(gone.onField) = {}]» { «option (gone.onMessage) = {};» optional G g = 1; } }
        extend M { optional M.G e = 5 «[(gone.onField) = {}]»; }`,
    ],
    ["one within another's name", `«option (kept.onFile).(gone.weight) = 1;» option (kept.onFile).text = "a";`],
    [
      "those within another's value",
      `option (kept.onFile) = { «[gone.weight]: -1e-3,» text: "a" «[gone.note]: "b" "c"» rules { «[gone.rule] { text: "" }» } };`,
    ],
    [
      "with the comments that are theirs",
      `message M {\n«  // Of the option.\n  option (gone . onMessage) = {}; // Its too.»\n  optional int32 a = 1; // Of a.\n}`,
    ],
    ["before tabs and other scripts", `message M { «option (gone.onMessage).text =\t"東京";»\toptional int32 a = 1; }`],
  ])("%s", async (_, body) => {
    const text = `syntax = "proto2"; package shop; «import "gone.proto";» import public "kept.proto";\n${body}`;
    const whole = text.replace(/[«»]/g, "");
    const bare = text.replace(/«([^»]*)»/g, (_, part) => part.replace(/[^\t\n]/g, " "));
    const [found, missing, never] = await Promise.all([
      compile({ "a.proto": whole, "kept.proto": kept, "gone.proto": gone }),
      compile({ "a.proto": whole, "kept.proto": kept }),
      compile({ "a.proto": bare, "kept.proto": kept }),
    ]);
    expect(outcome(missing)).toEqual(outcome(never));
    expect(outcome(missing).descriptor).not.toBe(outcome(found).descriptor);
    expect(missing.omitted.map(({ name }) => name)).toEqual(["gone.proto"]);
  });
});

test.each([
  ["import option", 'edition = "2024"; import option "gone.proto";'],
  ["import weak", 'edition = "2023"; import weak "gone.proto";'],
  ["another file's public import", 'edition = "2023"; import "passes.proto";'],
])("so does a missing %s", async (_, start) => {
  const { desc } = await compile({
    "a.proto": `${start} message M { int32 a = 1 [(gone.onField) = {}, deprecated = true]; }`,
    "passes.proto": proto3('import public "gone.proto";'),
  });
  expect(toJson(FileDescriptorProtoSchema, desc.proto).messageType[0].field[0].options).toEqual({ deprecated: true });
});

test("an option of the project's own goes too if it cannot be declared", async () => {
  const { desc, imports } = await compile({
    "own.proto": `syntax = "proto2"; import "google/protobuf/descriptor.proto"; import "buf/validate/validate.proto";
      import "gone.proto";
      extend buf.validate.StringRules { optional bool slug = 1000; }
      extend google.protobuf.FieldOptions { optional gone.Rule rule = 5000; optional string label = 5001; }`,
    "a.proto": proto3('import "own.proto"; message M { string a = 1 [(rule) = {}, (label) = "kept"]; }'),
  });
  const { extensions } = imports[0].desc;
  expect(extensions.map((option) => [option.name, getOption(desc.messages[0].fields[0], option)])).toEqual([
    ["label", "kept"],
  ]);
});

describe("a mistake beside a missing import is still a mistake, in its place", () => {
  const start = 'import "validate/validate.proto"; import "google/api/field_behavior.proto";\nmessage M {';
  const rule = '[(validate.rules).string.const = "é"];';

  test.each([
    ["a type", `${start} string a = 1 ${rule} Usr b = 2; }`, 'a.proto:3:65: "Usr" is not defined'],
    ["an option", `${start} string a = 1 [(mine) = 1]; }`, 'Option "(mine)" unknown'],
    ["the syntax", `${start} string a = 1 ${rule} string = 2; }`, "a.proto:3:72: Expected field name"],
    [
      "an option of a package that was found",
      `import "acme/rules.proto"; ${start} string a = 1 [(google.api.feild_behavior) = REQUIRED]; }`,
      'Option "(google.api.feild_behavior)" unknown',
    ],
  ])("in %s", async (_, body, message) => {
    expect(await failure({ "api/a.proto": proto3(body) })).toContain(message);
  });
});

test("strictImports refuses every missing import", async () => {
  const files = { "api/a.proto": proto3('import "gogoproto/gogo.proto"; import "unused.proto";') };
  expect(await failure(files)).toBe("It compiles.");
  expect(await failure(files, { strictImports: true })).toMatch(/2 imports[\s\S]*gogo\.proto[\s\S]*strictImports/);
});

test("an import that turns up later brings its options back", async () => {
  const project = createProject({
    "a.proto": proto3('import "gone.proto"; option (gone.onFile).text = "back";'),
    "kept.proto": kept,
  });
  const compiler = compilerOf(project);
  await compiler.compile(project.path("a.proto"));
  expect(compiler.inputsOf(project.path("a.proto")).missing).toContain(project.path("gone.proto"));
  project.write({ "gone.proto": gone });
  compiler.refresh();
  const { desc, imports, omitted } = await compiler.compile(project.path("a.proto"));
  expect([getOption(desc, imports[0].desc.extensions[0]).text, omitted]).toEqual(["back", undefined]);
});

test("an installed protovalidate supplies its rules, and they hold", async () => {
  const project = createProject({
    "a.proto": proto3(`import "buf/validate/validate.proto"; import "validate/validate.proto";
      message M { string a = 1 [(validate.rules).string.max_len = 1, (buf.validate.field).string.min_len = 3];
        buf.validate.Violation why = 2; }`),
  });
  const library = realPath(new URL("../../node_modules/@bufbuild/protovalidate", import.meta.url));
  project.link("node_modules/@bufbuild/protovalidate", library);
  const [schema] = (await compilerOf(project).compile(project.path("a.proto"))).desc.messages;
  const verdicts = ["ab", "abc"].map((a) => createValidator().validate(schema, create(schema, { a })).kind);
  expect(verdicts).toEqual(["invalid", "valid"]);
});
