import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { repository } from "../../../testing/project.ts";
import { type Page, parsePage } from "./pages.ts";

const anchorsOf = ({ prose }: Page): string[] =>
  Array.from(prose.matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

export function findBrokenLinks(page: Page): string[] {
  return [...page.prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
    const target = path ? join(dirname(page.path), path) : page.path;
    const exists = existsSync(join(repository, target));
    if (exists && (!anchor || anchorsOf(parsePage(target)).includes(anchor))) return [];
    return `${page.path}: ${link.slice(1)} leads to no ${exists ? "heading" : "file"}.`;
  });
}
