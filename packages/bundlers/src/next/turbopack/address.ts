// Turbopack has no virtual modules, so each of ours is a real .proto file with a query.
import { dirname, join, resolve } from "node:path";
import {
  findUp,
  isInside,
  realPath,
  relativePath,
  relativeSpecifier,
  shippedRoot,
} from "../../../../compiler/src/index.ts";

/** The app's folder, and the one beyond which Turbopack reads nothing. */
export interface Folders {
  app: string;
  root: string;
}

export interface Address {
  path: string;
  /** For a shared file, the one whose copies of its imports it takes. */
  host?: string;
  /** Whether this is the module of the file's descriptors, which its main module passes on. */
  isDescriptors?: boolean;
}

/** It carries the queries of files that Turbopack cannot import by their own path. Any file of ours would do. */
const carrier = { specifier: "protolane/google/rpc/code.proto", path: join(shippedRoot, "google/rpc/code.proto") };

/** Any other query, such as `?raw`, is for a rule of the app's. */
export const ownQuery = /^(?:$|\?protolane)/;

/** Turbopack's aliases for the names that an app may give Google's files. */
export const googleAliases = { "google/*.proto": `${carrier.specifier}?protolane-google=google/*.proto` };

/** How the module of the file at `importer` imports another. */
export function specifierOf(address: Address, importer: string, folders: Folders): string {
  const query = queryOf(address, folders);
  if (isDirect(address.path, folders)) return relativeSpecifier(importer, address.path) + query;
  const seesProtolane = findUp(dirname(importer), "node_modules/protolane/package.json");
  return (seesProtolane ? carrier.specifier : relativeSpecifier(importer, carrier.path)) + query;
}

/** The query that makes a module the one for this address. Any other request for it must lead to that one. */
export function queryOf({ path, host, isDescriptors }: Address, folders: Folders): string {
  const query = new URLSearchParams();
  if (host) query.set("protolane-host", relativePath(folders.app, host));
  if (isDescriptors) query.set("protolane", "descriptors");
  if (!isDirect(path, folders)) {
    query.set("protolane-file", relativePath(folders.app, path));
    // Turbopack matches a package's `exports` against the specifier with its query.
    query.set("protolane-ending", ".proto");
  }
  return query.size > 0 ? `?${query}` : "";
}

export function parseRequest(file: string, search: string, { app }: Folders): Address & { google?: string } {
  const query = new URLSearchParams(search);
  const pathIn = (key: string): string | undefined => (query.has(key) ? resolve(app, `${query.get(key)}`) : undefined);
  return {
    path: realPath(pathIn("protolane-file") ?? file),
    host: pathIn("protolane-host"),
    isDescriptors: query.get("protolane") === "descriptors",
    google: query.get("protolane-google") ?? undefined,
  };
}

function isDirect(path: string, { root }: Folders): boolean {
  return isInside(root, path) && /^[^?#]*\.proto$/.test(relativePath(root, path));
}
