// The path arithmetic under Windows's rules. No file is touched, so this runs on any system.
import { expect, test, vi } from "vitest";
import { ancestors, containedPath, isInside, relativeSpecifier } from "./files.ts";
import { installedAs } from "./imports/packages.ts";

vi.mock("node:path", async (original) => (await original()).win32);

test("a specifier has forward slashes, and is absolute across drives", () => {
  expect(relativeSpecifier("C:\\my app\\src\\a.proto", "C:\\my app\\api\\b.proto")).toBe("../api/b.proto");
  expect(relativeSpecifier("c:/my app/a.proto", "C:\\my app\\v1\\b.proto")).toBe("./v1/b.proto");
  expect(relativeSpecifier("C:\\app\\a.proto", "D:\\api\\b.proto")).toBe("D:/api/b.proto");
});

test("a folder holds neither its namesake's files nor another drive's", () => {
  const paths = ["C:/app/a.proto", "C:\\app2\\a.proto", "D:\\app\\a.proto"];
  expect(paths.map((path) => isInside("C:\\app", path))).toEqual([true, false, false]);
  expect(paths.map((path) => containedPath("C:\\app", path))).toEqual(["a.proto", "_/app2/a.proto", "D_/app/a.proto"]);
});

test("the way up ends at a drive or a share", () => {
  expect(ancestors("C:\\app")).toEqual(["C:\\app", "C:\\"]);
  expect(ancestors("\\\\host\\share\\app")).toEqual(["\\\\host\\share\\app", "\\\\host\\share\\"]);
});

test.each(["C:\\app\\node_modules\\@acme\\api\\v1\\a.proto", "C:/app/node_modules/@acme/api/v1/a.proto"])(
  "%s is in a package",
  (path) => {
    expect(installedAs(path)).toEqual({
      packageFolder: "C:\\app\\node_modules\\@acme\\api",
      specifier: "@acme/api/v1/a.proto",
    });
  },
);
