import type { Code } from "@connectrpc/connect";

const names =
  " canceled unknown invalid_argument deadline_exceeded not_found already_exists permission_denied resource_exhausted failed_precondition aborted out_of_range unimplemented internal unavailable data_loss unauthenticated";

/** Such as `not_found`. */
export function nameOfCode(code: Code): string {
  return names.split(" ")[code];
}

export function codeOfName(name: unknown): Code | undefined {
  const code = names.split(" ").indexOf(name as string);
  return code > 0 ? code : undefined;
}
