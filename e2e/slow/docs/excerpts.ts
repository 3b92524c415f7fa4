import { statSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../../../testing/project.ts";
import { type Page, read } from "./pages.ts";

const APPS = "e2e/slow/frameworks/apps";

const unindented = (text: string): string => text.replace(/^[ \t]+/gm, "").trim();

/** A block with a title is an excerpt of an app that the frameworks suite runs, and must not drift from it. */
export function findStaleExcerpts({ path, blocks }: Page, apps = APPS): string[] {
  return blocks.flatMap(({ title, text, line }) => {
    if (title === undefined) return [];
    const file = `${apps}/${title}`;
    if (!statSync(join(repository, file), { throwIfNoEntry: false })?.isFile()) {
      return `${path}:${line}: the block's title names ${file}, which is not a file.`;
    }
    const excerpt = unindented(text);
    if (excerpt && unindented(read(file)).includes(excerpt)) return [];
    return `${path}:${line}: the block's text is not in ${file}. Copy it from there.`;
  });
}
