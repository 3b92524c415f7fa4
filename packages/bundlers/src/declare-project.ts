import { mergeErrors, syncDeclarations } from "../../compiler/src/index.ts";
import type { Session } from "./session.ts";

/**
 * Does the work of `protolane sync` within a framework's own step for types. That step also runs after an install, so a
 * mistake in a file is a warning. The type check fails on it if the file has no declarations yet.
 */
export async function declareProject(session: Session, warn: (text: string) => void): Promise<void> {
  if (!session.declarations().layout.enabled) return;
  const { failures } = await syncDeclarations(session.compiler, session.declarations());
  for (const { message } of mergeErrors(failures.map(({ error }) => error))) warn(message);
}
