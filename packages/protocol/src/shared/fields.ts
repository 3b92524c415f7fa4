/** Metadata in its order, with repeated names kept apart. */
export type Fields = [name: string, value: string][];

/** Adds fields to `headers`. One that HTTP does not allow is skipped, so that it cannot hide the status beside it. */
export function toHeaders(fields: Fields, headers: Headers = new Headers()): Headers {
  for (const [name, value] of fields) {
    try {
      headers.append(name, value);
    } catch {}
  }
  return headers;
}
