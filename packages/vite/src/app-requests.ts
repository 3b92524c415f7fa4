import type { IncomingMessage } from "node:http";
import { join } from "node:path";
import type { ResolvedConfig } from "vite";
import { isFile } from "../../compiler/src/index.ts";

const pageLoads = /^(?:document|i?frame|script|style|.*worker|.*worklet)$/;

/** Whether a request is for a page, a module or a file of the app, whose path may also fit a REST route. */
export function isForTheApp({ method, url = "", headers }: IncomingMessage, config: ResolvedConfig): boolean {
  if (method !== "GET" && method !== "HEAD") return false;
  const destination = headers["sec-fetch-dest"];
  // Browsers name the destination only over HTTPS and to localhost.
  if (destination ? pageLoads.test(`${destination}`) : headers.accept?.startsWith("text/html")) return true;
  const [whole] = url.split("?");
  const path = whole.startsWith(config.base) ? whole.slice(config.base.length - 1) : whole;
  if (/^\/(?:@|__|node_modules\/)/.test(path)) return true;
  const folders = [config.root, config.publicDir, join(config.root, config.build.outDir)].filter(Boolean);
  return !path.includes("..") && folders.some((folder) => isFile(join(folder, path)));
}
