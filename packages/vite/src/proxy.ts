import type { CommonServerOptions, Plugin, PreviewServer, ResolvedConfig, ViteDevServer } from "vite";
import { checkProxyOptions, createProxySchema, isCompilerInput, type ProxySchema } from "../../bundlers/src/index.ts";
import type { Backends } from "../../gateway/src/index.ts";
import { mountGateway } from "./proxy-mount.ts";
import { overlapPlugin } from "./proxy-overlap.ts";
import type { SessionOf } from "./session.ts";

export interface ProxyOptions {
  /**
   * The gRPC server that `vite dev` and `vite preview` forward calls to, such as `"localhost:50051"`, or a map from
   * service patterns to servers. By default nothing is forwarded.
   */
  proxy?: Backends;
  /** The one path under which `proxy` takes calls, such as `"/api"`. The app gets all others. Default: `"*"`, for any. */
  prefix?: string;
  /** Whether `proxy` also serves the routes of the project's `google.api.http` options, as REST. Default: `false`. */
  rest?: boolean;
}

interface Mounted {
  schema: ProxySchema;
  unmount(): Promise<void>;
}

/** Puts a gateway to the `proxy` option's backends in the dev and preview servers. */
export function proxyPlugins(sessionOf: SessionOf, { proxy, prefix, rest = false }: ProxyOptions): Plugin[] {
  checkProxyOptions({ proxy, prefix, rest });
  if (proxy === undefined) return [];

  const routing = { backend: proxy, prefix: prefix ?? "*", rest };
  async function mount(server: ViteDevServer | PreviewServer, options: CommonServerOptions): Promise<Mounted> {
    const schema = createProxySchema(sessionOf(server.config), rest, (text) =>
      server.config.logger.warnOnce(`[protolane] ${text}`),
    );
    return { schema, unmount: await mountGateway({ ...routing, schema }, server, options) };
  }
  /** One plugin may be in several servers at once: in Nuxt, and on a restart. */
  const mounted = new WeakMap<ResolvedConfig, Mounted>();

  const gateway: Plugin = {
    name: "protolane:proxy",
    async configureServer(server) {
      mounted.set(server.config, await mount(server, server.config.server));
    },
    watchChange: {
      // After the compiler has looked at the disk again.
      sequential: true,
      handler(file) {
        if (isCompilerInput(file)) mounted.get(this.environment.getTopLevelConfig())?.schema.changed();
      },
    },
    // The one hook that every Vite since 6 calls when a dev server closes. In middleware mode the HTTP server lives on.
    async closeBundle() {
      if (this.environment.name === "client") await mounted.get(this.environment.getTopLevelConfig())?.unmount();
    },
    async configurePreviewServer(server) {
      server.httpServer.once("close", (await mount(server, server.config.preview)).unmount);
    },
  };
  return prefix === "*" ? [gateway] : [gateway, overlapPlugin(sessionOf, prefix)];
}
