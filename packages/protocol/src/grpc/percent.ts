/** Encodes text for `grpc-message`: UTF-8, with `%` and all but printable ASCII as `%XX`. */
export function percentEncode(text: string): string {
  // HTTP trims the spaces at either end of a value, so those are encoded too.
  return text.replace(/[^ -$&-~]+|^ | $/g, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(
      "",
    ),
  );
}

/**
 * Decodes `grpc-message`, along with raw UTF-8 from a server that did not encode it. What does not decode stays as it
 * is: PROTOCOL-HTTP2.md forbids failing, or dropping the message.
 */
export function percentDecode(value: string): string {
  return value.replace(/(?:%[\da-fA-F]{2}|[\x80-\xff])+/g, (run) => {
    try {
      return decodeURIComponent(run.replace(/[\x80-\xff]/g, escape));
    } catch {
      return run;
    }
  });
}
