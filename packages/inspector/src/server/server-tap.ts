import { randomUUID } from "node:crypto";
import type { ChannelSettings } from "../../../client/src/index.ts";
import type { Sink } from "../tap/call-log.ts";
import { tapChannel } from "../tap/channel.ts";

/** Reports the calls of the app's code that runs in the dev server's own process. */
export interface ServerTap {
  /** The module that exports `tapChannel` to one of Vite's environments. In any other process, that does nothing. */
  module(environment: string): string;
  close(): void;
}

/** The modules find the tap through a global, which is all that they share with the plugin. `fetch` is left alone. */
export function createServerTap(sink: Sink): ServerTap {
  const key = `protolane.inspector.${randomUUID()}`;
  const value = (settings: ChannelSettings, source: string): void => tapChannel(settings, source, sink);
  Reflect.defineProperty(globalThis, Symbol.for(key), { value, configurable: true });
  return {
    module: (environment) => `export function tapChannel(channel) {
  globalThis[Symbol.for("${key}")]?.(channel, ${JSON.stringify(`server (${environment})`)});
  return channel;
}
`,
    close: () => void Reflect.deleteProperty(globalThis, Symbol.for(key)),
  };
}
