// The part of Next's types that we use. It is not shipped, so an app sees those of its own Next.
declare module "next" {
  interface Rewrite {
    source: string;
    destination: string;
    has?: { type: "header" | "query"; key: string; value?: string }[];
    basePath?: false;
  }

  type Rewrites = Rewrite[] | { beforeFiles?: Rewrite[]; afterFiles?: Rewrite[]; fallback?: Rewrite[] };

  export interface NextConfig {
    allowedDevOrigins?: string[];
    experimental?: { proxyTimeout?: number; middlewareClientMaxBodySize?: number | string };
    output?: string;
    outputFileTracingRoot?: string;
    rewrites?(): Rewrites | Promise<Rewrites>;
    serverExternalPackages?: string[];
    skipTrailingSlashRedirect?: boolean;
    trailingSlash?: boolean;
    transpilePackages?: string[];
    turbopack?: { root?: string; rules?: Record<string, unknown>; resolveAlias?: Record<string, unknown> };
    webpack?:
      | (<Config extends { plugins?: unknown[] }>(
          config: Config,
          context: { dev: boolean; isServer: boolean },
        ) => Config)
      | null;
  }
}
