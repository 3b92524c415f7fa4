export const clientNames = { binary: "protolane binary", text: "protolane text", "connect-web": "connect-web" };
export const backendNames = { grpc: "grpc-js", msw: "msw" };

/** The two switches at the top of the page. */
export interface Settings {
  client: keyof typeof clientNames;
  backend: keyof typeof backendNames;
}

/** They live in the address, so that a reload, a link and a second tab all keep them. */
export function readSettings(): Settings {
  const query = new URLSearchParams(location.search);
  return {
    client: keyOf(clientNames, query.get("client")) ?? "binary",
    // A built site may have no server behind it.
    backend: keyOf(backendNames, query.get("backend")) ?? (import.meta.env.DEV ? "grpc" : "msw"),
  };
}

export function writeSettings(settings: Settings): void {
  history.replaceState(null, "", `?${new URLSearchParams({ ...settings })}${location.hash}`);
}

function keyOf<Key extends string>(names: Record<Key, string>, value: string | null): Key | undefined {
  return (Object.keys(names) as Key[]).find((key) => key === value);
}
