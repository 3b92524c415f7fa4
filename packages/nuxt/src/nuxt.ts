// What the module uses of Nuxt. Its own types would need Nuxt and Nitro as dependencies.

export interface Nuxt {
  options: {
    rootDir: string;
    serverDir: string;
    dev: boolean;
    ignore: string[];
    builder?: unknown;
    protolane?: unknown;
  };
  hook(name: "vite:extend", listener: (context: { config: { plugins?: unknown[] } }) => void): void;
  hook(name: "nitro:config", listener: (config: NitroConfig) => void): void;
  hook(name: "prepare:types", listener: (context: { references: { path: string }[] }) => Promise<void>): void;
}

export interface NitroConfig {
  rollupConfig?: { plugins?: unknown };
  externals?: { inline?: unknown[] };
}
