import { afterEach, expect, test } from "vitest";
import { createProject, proto3, removeProjects } from "../../../../testing/project.ts";
import { compilerOf, failure } from "../../test/compile.ts";
import { warningsOf } from "../index.ts";

afterEach(removeProjects);

const saved = (body) => Buffer.from(proto3(body), "latin1");

test.each([
  ["GBK", "\xd3\xc3\xbb\xa7", 1],
  ["GBK, of one character", "id \xba\xc5", 1],
  ["Shift-JIS katakana", "\x83\x65\x83\x58\x83\x67", 1],
  ["Shift-JIS kanji", "\x96\xbc\x91\x4f", 1],
  ["CP1251", "\xc8\xec\xff", 1],
  ["Windows-1252", "Gr\xf6\xdfe, cr\xe9\xe9e \xe0 \x93Z\xfcrich\x94 \x96 5 \x80", 0],
  ["Windows-1252 beside UTF-8", "caf\xe9 \xe6\x9d\xb1\xe4\xba\xac", 0],
])("comments in %s", async (_, comment, count) => {
  const project = createProject({ "a.proto": saved(`// ${comment}\nmessage M {} // ${comment}`) });
  const warnings = warningsOf(await compilerOf(project).compile(project.path("a.proto")));
  expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/a\.proto:2:1: This text is not UTF-8/)));
});

test.each(["", "\x8e\xa6"])(
  "a character that ends in a backslash's byte gets the reason beside the error, case %#",
  async (rest) => {
    expect(await failure({ "api/a.proto": saved(`option go_package = "\x95\x5c${rest}";`) })).toContain(
      "Save the file as UTF-8",
    );
  },
);
