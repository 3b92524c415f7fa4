export interface Point {
  latitude: number;
  longitude: number;
}

export interface Feature {
  name: string;
  location: Point;
}

/** One of protolane's interceptors. In its place, a peer has one that sets a header. */
export type BuiltIn = "bearer" | "retry" | "logger";

export type ConnectCodec = "proto" | "json";

/** What each library's `speed.js` exports. Messages are in the library's own form. */
export interface Contender {
  codec(messageName: string): { encode(message: unknown): Uint8Array; decode(bytes: Uint8Array): unknown };
  client(
    baseUrl: string,
    format: "binary" | "text" | ConnectCodec,
    interceptor?: BuiltIn,
  ): {
    getFeature(point: Point): Promise<Feature>;
    listFeatures(area: object): AsyncIterable<Feature>;
    download(blob: { data: Uint8Array }): Promise<{ data: Uint8Array }>;
  };
}

/** What `apps/json.js` exports. A value is parsed JSON, and a text is a string of it. */
export interface JsonContender {
  json: Record<string, Record<"value" | "text", { encode(message: unknown): unknown; decode(json: unknown): unknown }>>;
}

/** One timed piece of work. `input` names the bytes that the server holds for it. */
export type Task =
  | { kind: "decode" | "encode"; input: string; message: string; times: number }
  | { kind: "decode" | "encode"; input: string; message: string; times: number; form: "value" | "text" }
  | { kind: "unary"; input: string; times: number; interceptor?: BuiltIn }
  | { kind: "unary"; input: string; times: number; connect: ConnectCodec }
  | { kind: "stream"; input: string; connect: ConnectCodec }
  | { kind: "stream"; input: string; format: "binary" | "text"; overSocket?: boolean; interceptor?: BuiltIn }
  | { kind: "download"; input: string };

/** What a task's result boils down to, on both sides of the check. */
export function digestFeature(digest: number, { name, location }: Feature): number {
  return (
    (Math.imul(digest, 31) + name.length + name.charCodeAt(name.length - 1) + location.latitude + location.longitude) |
    0
  );
}

export function digestBytes(bytes: Uint8Array): number {
  return bytes.reduce((digest, byte) => (Math.imul(digest, 31) + byte) | 0, 0);
}
