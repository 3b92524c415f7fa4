import { readFile } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The route is the same from this file's source and from its built copy. */
const builtFolder = join(fileURLToPath(import.meta.url), "../../../../../dist/inspector");

const contentTypes = new Map([
  ["index.html", "text/html"],
  ["page.js", "text/javascript"],
  ["page.css", "text/css"],
  ["icon.svg", "image/svg+xml"],
]);

/** The page shows text from servers and may call any of them, so it runs nothing but its own script. */
const policy = "default-src 'self'; connect-src * ws: wss:; base-uri 'none'; frame-ancestors 'self'";

/** Answers with one of the page's files. They hold nothing of the project. */
export async function sendAsset(name: string, response: ServerResponse): Promise<void> {
  const type = contentTypes.get(name);
  const body = type ? await readFile(join(builtFolder, "page", name)) : "The inspector has no such file.\n";
  response.writeHead(type ? 200 : 404, {
    "content-type": `${type ?? "text/plain"}; charset=utf-8`,
    "content-security-policy": policy,
    "cache-control": "no-cache",
  });
  response.end(body);
}

/** The built module that exports `startTap`. */
export function readTap(): Promise<string> {
  return readFile(join(builtFolder, "tap.js"), "utf8");
}
