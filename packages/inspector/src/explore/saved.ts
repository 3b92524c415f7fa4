import { isSecretHeader, withoutCredentials } from "../messages/credentials.ts";
import { blankSecrets } from "../messages/tokens.ts";
import type { Draft } from "./draft.ts";
import { protocolChoices, restMetadataChoices } from "./transport.ts";

// A stored format, which docs/inspector.md describes and every later release has to open. A new optional field needs
// no new version, because a release keeps the fields that it does not know.

const VERSION = 1;

const isText = (value: unknown): boolean => typeof value === "string";

const fields: Record<keyof Draft, (value: unknown) => boolean> = {
  body: isText,
  metadata: (value) =>
    Array.isArray(value) && value.every((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isText)),
  deadline: isText,
  baseUrl: isText,
  wire: (value) => value === "binary" || value === "text" || value === "websocket",
  protocol: (value) => protocolChoices.some((each) => each === value),
  encoding: (value) => value === "binary" || value === "json",
  restMetadata: (value) => restMetadataChoices.some((each) => each === value),
};

type Store = Pick<Storage, "getItem" | "setItem">;

export interface Saved {
  draft: Draft;
  /** The keys of the entries for this method that this release cannot read. It never touches them. */
  unreadable: string[];
}

/** The first entry of a method that is readable or free. */
function findSlot(store: Store, method: string): { key: string; entry: object; unreadable: string[] } {
  const unreadable: string[] = [];
  for (;;) {
    const key = `protolane:request:${method}${unreadable.length > 0 ? `#${unreadable.length + 1}` : ""}`;
    const text = store.getItem(key);
    const entry = text === null ? {} : parse(text);
    if (entry) return { key, entry, unreadable };
    unreadable.push(key);
  }
}

function parse(text: string): object | undefined {
  try {
    const entry = JSON.parse(text);
    const isSound = Object.entries(fields).every(([name, accepts]) => !(name in entry) || accepts(entry[name]));
    return entry.version === VERSION && isSound ? entry : undefined;
  } catch {
    return undefined;
  }
}

export function loadRequest(store: Store, method: string): Saved {
  const { entry, unreadable } = findSlot(store, method);
  const known = Object.entries(entry).filter(([name]) => Object.hasOwn(fields, name));
  return { draft: Object.fromEntries(known), unreadable };
}

/** Saves a request without its credentials. Throws if the storage is full or turned off. */
export function saveRequest(store: Store, method: string, draft: Draft, redacted: ReadonlySet<string>): void {
  const { key, entry } = findSlot(store, method);
  const safe: Draft = {
    body: draft.body && blankSecrets(draft.body, redacted),
    // Until a value has a name, nothing says that it is not a credential.
    metadata: draft.metadata?.map((field) => (isSecretHeader(field) || !field[0] ? [field[0], ""] : field)),
    deadline: draft.deadline,
    baseUrl: draft.baseUrl && withoutCredentials(draft.baseUrl),
    wire: draft.wire,
    protocol: draft.protocol,
    encoding: draft.encoding,
    restMetadata: draft.restMetadata,
  };
  store.setItem(key, JSON.stringify({ version: VERSION, ...entry, ...safe }));
}
