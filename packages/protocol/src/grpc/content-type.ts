/** What a gRPC content type says about a body. */
export interface ContentType {
  /** gRPC-Web, as opposed to native gRPC. */
  web: boolean;
  /** The body is base64. */
  text: boolean;
  /** The encoding of its messages, in lower case: `proto` unless the type names another. */
  codec: string;
}

/** Reads a gRPC or gRPC-Web content type, whatever its case and parameters. `undefined` for any other type. */
export function parseContentType(value: string | null | undefined): ContentType | undefined {
  const match = /^application\/grpc(-web(-text)?)?(?:\+([^\s;,]+))?\s*(?:[;,]|$)/.exec(`${value}`.toLowerCase());
  return match ? { web: !!match[1], text: !!match[2], codec: match[3] ?? "proto" } : undefined;
}
