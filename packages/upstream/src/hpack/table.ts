import type { Fields } from "../../../protocol/src/index.ts";

export type Field = Fields[number];

/** The size that both sides assume, since we never ask for another. */
const tableMaxBytes = 4096;

/** RFC 7541, appendix A. */
const staticFields = `:authority|:method=GET|:method=POST|:path=/|:path=/index.html|:scheme=http|:scheme=https|
  :status=200|:status=204|:status=206|:status=304|:status=400|:status=404|:status=500|accept-charset|
  accept-encoding=gzip, deflate|accept-language|accept-ranges|accept|access-control-allow-origin|age|allow|
  authorization|cache-control|content-disposition|content-encoding|content-language|content-length|content-location|
  content-range|content-type|cookie|date|etag|expect|expires|from|host|if-match|if-modified-since|if-none-match|
  if-range|if-unmodified-since|last-modified|link|location|max-forwards|proxy-authenticate|proxy-authorization|range|
  referer|refresh|retry-after|server|set-cookie|strict-transport-security|transfer-encoding|user-agent|vary|via|
  www-authenticate`
  .split(/\|\s*/)
  .map((entry): Field => {
    const [name, value = ""] = entry.split("=");
    return [name, value];
  });

/** What a field counts for, in a table and against a limit on metadata (RFC 9113, 6.5.2). */
export function fieldBytes([name, value]: Field): number {
  return name.length + value.length + 32;
}

/** The fields that a peer may refer to by number: the static ones, then those that it has added, newest first. */
export class FieldTable {
  readonly #added: Fields = [];
  #bytes = 0;
  #maxBytes = tableMaxBytes;

  at(index: number): Field | undefined {
    return index > staticFields.length ? this.#added[index - staticFields.length - 1] : staticFields[index - 1];
  }

  add(field: Field): void {
    this.#added.unshift(field);
    this.#bytes += fieldBytes(field);
    this.#evict();
  }

  /** Returns `false` for a size that the peer may not choose. */
  resize(maxBytes: number): boolean {
    this.#maxBytes = maxBytes;
    this.#evict();
    return maxBytes <= tableMaxBytes;
  }

  #evict(): void {
    while (this.#bytes > this.#maxBytes) this.#bytes -= fieldBytes(this.#added.pop() as Field);
  }
}
