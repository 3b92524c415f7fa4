// The playground is an app that stands alone, so it holds copies of these.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { repository } from "../../testing/project.ts";

const read = (path) => readFileSync(join(repository, path), "utf8");
const accentsOf = (path) =>
  read(path)
    .match(/--accent:.*/g)
    .join()
    .match(/#\w+/g);

test("the playground has the inspector's logo and accent colour, in light and in dark", () => {
  expect(read("playground/src/shell/logo.svg")).toBe(read("packages/inspector/src/page/icon.svg"));
  expect(accentsOf("playground/src/styles/theme.css")).toEqual(
    accentsOf("packages/inspector/src/page/styles/theme.css"),
  );
});
