import { expect, test } from "vitest";
import { inlineConstants } from "./inline-constants.ts";

const inlined = (code) => inlineConstants().renderChunk(code, { fileName: "a.js" });

test("a constant is written where it is read, and keeps its precedence", () => {
  expect(inlined("var MAX = 2 ** 31 - 1, ONE = 1; f(a - MAX, ONE);")).toContain("f(a - (2 ** 31 - 1), 1);");
});

test.each([
  ["assigned to", "var n = 0; n = 1; f(n);"],
  ["counted up", "var n = 0; n++; f(n);"],
  ["shadowed by a parameter", "var n = 0; function g(n) { f(n); }"],
  ["shadowed by a pattern", "var n = 0; { const { n } = o; f(n); }"],
  ["exported", "var n = 0; f(n); export { n };"],
])("a name that is %s stays", (_, code) => {
  expect(inlined(code)).toBe(null);
});
