import type { Call } from "./call.ts";

/** The sub-protocol of the inspector's sockets. */
export const INSPECTOR_PROTOCOL = "vite-protolane";

/** One compiled .proto file. */
export interface FileInfo {
  /** Relative to Vite's root. No other file has the same. */
  path: string;
  /** How a module in Vite's root imports it. */
  specifier: string;
  /** Its `FileDescriptorProto`, in base64. */
  proto: string;
  /** The `path` of each file whose types it may use: its imports, and what those import publicly. */
  imports: string[];
  /** Whether the app imports it. Of two files that define one name, this is the one that traffic is read with. */
  isImported: boolean;
  /** By an element's full name, such as `shop.Order.id`. */
  comments: [name: string, text: string][];
  /** The name under which its module exports its descriptor. */
  descriptor: string;
  /** What its module exports for each service, in order. */
  services: { descriptor: string; client: string; jsonClient: string }[];
}

export interface ProjectInfo {
  files: FileInfo[];
  /** The compiler's messages about files that it refuses. Such a file is in `files` as it was when it last compiled. */
  problems: string[];
}

/** What the server tells the inspector's page. The app sends `calls` to the server, and the page sends `clear`. */
export type Notice = { type: "calls"; calls: Call[] } | { type: "clear" } | { type: "project"; project: ProjectInfo };
