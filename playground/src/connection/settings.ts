import { type ClientId, choices } from "./choices.ts";

export const backends = { grpc: { name: "grpc-js" }, msw: { name: "msw" } };

/** The two switches at the top of the page. */
export interface Settings {
  client: ClientId;
  backend: keyof typeof backends;
}

/** They live in the address, so that a reload, a link and a second tab all keep them. */
export function readSettings(): Settings {
  const query = new URLSearchParams(location.search);
  return {
    client: keyOf(choices, query.get("client")) ?? "binary",
    // A built site may have no server behind it.
    backend: keyOf(backends, query.get("backend")) ?? (import.meta.env.DEV ? "grpc" : "msw"),
  };
}

export function writeSettings(settings: Settings): void {
  history.replaceState(null, "", `?${new URLSearchParams({ ...settings })}${location.hash}`);
}

function keyOf<Key extends string>(options: Record<Key, unknown>, value: string | null): Key | undefined {
  return (Object.keys(options) as Key[]).find((key) => key === value);
}
