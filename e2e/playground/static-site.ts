import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Serves a folder's files under a path and nothing else, as a static host does. */
export async function serveStatic(folder: string, base: string) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const file = join(folder, pathname.slice(base.length) || "index.html");
    const body = request.method === "GET" && pathname.startsWith(base) && (await readFile(file).catch(() => {}));
    if (body) response.writeHead(200, { "content-type": types[extname(file)] ?? "application/json" }).end(body);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
