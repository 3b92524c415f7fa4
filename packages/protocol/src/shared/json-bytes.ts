/** Parses the UTF-8 JSON of an outcome. Anything else gives `undefined`, so that the caller can say what it expected. */
export function jsonIn(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

export function jsonBytes(json: unknown, suffix = ""): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(JSON.stringify(json) + suffix) as Uint8Array<ArrayBuffer>;
}

/** A content type in lower case, without its parameters. */
export function mediaType(value: string | null | undefined): string {
  return (value ?? "").split(";")[0].trim().toLowerCase();
}
