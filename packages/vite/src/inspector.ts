import { isFileLoadingAllowed, normalizePath, type Plugin, type ResolvedConfig, type ViteDevServer } from "vite";
import { isCompilerInput } from "../../bundlers/src/index.ts";
import { findAppImports } from "../../compiler/src/index.ts";
import type { Inspector } from "../../inspector/src/index.ts";
import { allowedHostsOf } from "./allowed-hosts.ts";
import { printAddress } from "./inspector-address.ts";
import { type InspectorOf, serverTapPlugins, tapPlugin } from "./inspector-tap.ts";
import type { Session, SessionOf } from "./session.ts";
import { takeUpgrades } from "./upgrades.ts";

/** Serves the inspector at `/__protolane/` in `vite dev`, and has the app report its calls to it. */
export function inspectorPlugins(sessionOf: SessionOf, enabled: boolean = true): Plugin[] {
  if (typeof enabled !== "boolean") {
    throw new Error(`The option "inspector" given to protolane must be true or false, not ${JSON.stringify(enabled)}.`);
  }
  if (!enabled) return [];
  /** One plugin may be in several servers at once, as in Nuxt. */
  const mounted = new Map<ResolvedConfig, { inspector: Inspector; leaveUpgrades(): void }>();
  const inspectorOf: InspectorOf = (environment) => mounted.get(environment.getTopLevelConfig())?.inspector;
  /** The .proto files that pages and server code have loaded, which finds those imported through an alias too. */
  const loaded = new Set<string>();

  function onLoad(path: string): void {
    if (!loaded.has(path)) for (const { inspector } of mounted.values()) inspector.projectChanged();
    loaded.add(path);
  }

  const page: Plugin = {
    name: "protolane:inspector",
    apply: "serve",
    enforce: "pre",

    async configureServer(server) {
      const { config } = server;
      if (isVitest(config)) return;
      const inspector = await start(server, sessionOf(config), loaded);
      printAddress(server);
      mounted.set(config, { inspector, leaveUpgrades: takeUpgrades(server, inspector.handleUpgrade) });
      server.middlewares.use(inspector.handleRequest);
    },

    // A restart does not go through `server.close`.
    closeBundle() {
      if (this.environment.name !== "client") return;
      const config = this.environment.getTopLevelConfig();
      mounted.get(config)?.leaveUpgrades();
      mounted.get(config)?.inspector.close();
      mounted.delete(config);
    },

    watchChange: {
      // After the compiler has looked at the disk again.
      sequential: true,
      handler(file) {
        if (isCompilerInput(file)) inspectorOf(this.environment)?.projectChanged();
      },
    },
  };
  return [page, tapPlugin(inspectorOf, onLoad), ...serverTapPlugins(inspectorOf, onLoad)];
}

/** Not by `mode` or the environment, which a real dev server that a test starts may share. */
function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => /^vitest(?::|$)/.test(name));
}

async function start(server: ViteDevServer, session: Session, loaded: Set<string>): Promise<Inspector> {
  const { createInspector } = await import("../../inspector/src/index.ts");
  const { root, base, server: options } = server.config;
  return createInspector({
    root,
    base,
    allowedHosts: allowedHostsOf(server.config, options),
    mayServe: (path) => isFileLoadingAllowed(server.environments.client.config, normalizePath(path)),
    compiler: session.compiler,
    imported: (files) => [
      ...loaded,
      ...findAppImports(files, session.compiler, session.declarations().layout).map(({ path }) => path),
    ],
  });
}
