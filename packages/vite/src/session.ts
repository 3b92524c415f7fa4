import type { Logger } from "vite";
import { createSession, type Session } from "../../bundlers/src/index.ts";
import type { CompilerOptions } from "../../compiler/src/index.ts";

export type { Session };

export type SessionOf = (config: { root: string; logger: Logger }) => Session;

/** Vite's root is not known when the plugin is made, so the session starts at its first use. */
export function createSessions(options: CompilerOptions): SessionOf {
  const sessions = new Map<string, Session>();
  return ({ root, logger }) => {
    const session = sessions.get(root) ?? createSession(root, options, (text) => logger.warn(`[protolane] ${text}`));
    sessions.set(root, session);
    return session;
  };
}
