import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../../../testing/project.ts";

export interface Block {
  language: string;
  /** From a fence such as ```ts title="sveltekit/src/routes/+page.ts". */
  title: string | undefined;
  /** From a first line that is a comment with only a file's name, such as `// main.ts`. */
  file: string | undefined;
  text: string;
  /** The line of the opening fence, counted from 1. */
  line: number;
}

export interface Page {
  path: string;
  blocks: Block[];
  /** The page with its code blocks blanked out, so that each line keeps its number. */
  prose: string;
}

const FENCED = /^( *)```(\w*)(.*)\n([\s\S]*?)^\1```$/gm;
const FILE_NAME = /^ *(?:\/\/|<!--) ([\w./-]+\.\w+)(?: -->)?\n/;

export const read = (path: string): string => readFileSync(join(repository, path), "utf8");

export function parsePage(path: string, markdown = read(path)): Page {
  const blocks = Array.from(markdown.matchAll(FENCED), ({ 1: indent, 2: language, 3: info, 4: text, index }) => ({
    language,
    title: /\btitle="([^"]*)"/.exec(info)?.[1],
    file: FILE_NAME.exec(text)?.[1],
    text: text.replace(new RegExp(`^${indent}`, "gm"), ""),
    line: markdown.slice(0, index).split("\n").length,
  }));
  return { path, blocks, prose: markdown.replace(FENCED, (block) => block.replace(/.+/g, "")) };
}

export const pages: Page[] = [
  "README.md",
  "playground/README.md",
  ...readdirSync(join(repository, "docs")).map((name) => `docs/${name}`),
]
  .filter((path) => path.endsWith(".md"))
  .map((path) => parsePage(path));
