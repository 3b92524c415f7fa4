import type { CommonServerOptions, ResolvedConfig } from "vite";

/** The hosts that Vite's own check lets into the server with these options. */
export function allowedHostsOf({ server, preview }: ResolvedConfig, options: CommonServerOptions): string[] | true {
  // Under HTTPS, the certificate already defeats DNS rebinding.
  if (options.https || options.allowedHosts === true) return true;
  // Later versions add these to `allowedHosts`, but Vite 6 keeps them apart.
  const hmr: { host?: string } = typeof server.hmr === "object" ? server.hmr : {};
  const origin = server.origin && URL.canParse(server.origin) && new URL(server.origin).hostname;
  const implied = [server.host, preview.host, hmr.host, origin].filter((host) => typeof host === "string");
  return [...(options.allowedHosts ?? []), ...implied.filter(Boolean)];
}
