import type { Fields } from "./fields.ts";

/** Which pages on other origins may call a server. */
export interface CorsOptions {
  /**
   * Origins such as `"https://app.example.com"`, patterns that match them, or a function that decides. `"*"` lets in
   * every origin.
   */
  origins: string | RegExp | readonly (string | RegExp)[] | ((origin: string) => boolean | Promise<boolean>);
  /** Lets those pages send cookies, with the channel's `credentials: "include"`. Default: `false`. */
  credentials?: boolean;
}

/** The CORS rules of one server. */
export interface CorsPolicy {
  /** Whether the origins that it allows may send cookies. */
  credentials: boolean;
  allows(origin: string): boolean | Promise<boolean>;
  /** The headers that answer an allowed origin's preflight. Metadata can have any name, so all that it asks for is let in. */
  preflight(origin: string, requestedHeaders: string | null | undefined, verb?: string | null): Fields;
  /** The headers that let an allowed origin read a response, with its status and the metadata of these names. */
  response(origin: string, names: Iterable<string>): Fields;
}

const GRPC_HEADERS = ["grpc-status", "grpc-message", "grpc-status-details-bin", "grpc-encoding"];

/** Checks the options, and throws a `TypeError` for an origin that no browser would ever send. */
export function createCorsPolicy({ origins, credentials }: CorsOptions = { origins: [] }): CorsPolicy {
  const rules = typeof origins === "function" ? [] : [origins].flat().map(normalize);
  if (credentials && rules.includes("*")) {
    throw new TypeError('CORS with credentials for "*" would let any site act as your users. List the origins.');
  }
  const matches = (origin: string): boolean =>
    rules.some((rule) => (typeof rule === "string" ? rule === "*" || rule === origin : origin.search(rule) >= 0));
  const grant = (origin: string): Fields => [
    ["access-control-allow-origin", origin],
    ...(credentials ? ([["access-control-allow-credentials", "true"]] satisfies Fields) : []),
  ];

  return {
    credentials: Boolean(credentials),
    allows: typeof origins === "function" ? origins : matches,
    preflight: (origin, requestedHeaders, verb) => [
      ...grant(origin),
      ["access-control-allow-methods", verb ?? "POST"],
      ["access-control-allow-headers", requestedHeaders ?? ""],
      // The longest that Chromium keeps a preflight.
      ["access-control-max-age", "7200"],
      ["vary", "origin, access-control-request-method, access-control-request-headers"],
    ],
    response: (origin, names) => [
      ...grant(origin),
      // By name, because browsers take "*" literally on a request with credentials.
      ["access-control-expose-headers", [...new Set([...GRPC_HEADERS, ...names])].join(", ")],
      ["vary", "origin"],
    ],
  };
}

function normalize(rule: string | RegExp): string | RegExp {
  if (rule instanceof RegExp || rule === "*") return rule;
  if (typeof rule !== "string" || !/^[a-z][a-z\d+.-]*:\/\/[^/*?#@\s]+\/?$/i.test(rule)) {
    throw new TypeError(
      `${JSON.stringify(rule)} is not an origin. Write a scheme and a host, such as "https://app.example.com".`,
    );
  }
  // Not `origin`, which is "null" for schemes such as capacitor:.
  const { protocol, host } = new URL(rule);
  return `${protocol}//${host}`;
}
