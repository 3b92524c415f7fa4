import { type Fields, METADATA_PREFIX, REST_TRAILER_PREFIX } from "../../../protocol/src/index.ts";

/** What a browser or a proxy vouches for. It passes as it is, and no prefixed header may stand in for it. */
const vouched = /^(?:cookie|origin|referer|forwarded|via|x-forwarded-.*|x-real-ip|sec-.*)$/;
const plain = /^(?:authorization|grpc-timeout|user-agent)$/;
/** What `fetch` adds by itself, and so says nothing of what the caller meant. */
const automatic = /^(?:accept.*|cache-control|pragma|priority)$/;
/** What gRPC and HTTP set themselves. */
const reserved = /^(?:|grpc-.*|content-.*|host|te|connection|keep-alive|transfer-encoding|upgrade)$/;

/** The metadata in a REST request's headers, by grpc-gateway's rule: most needs the prefix `Grpc-Metadata-`. */
export function restMetadata(headers: Fields): Fields {
  const meant = headers.filter(([name]) => !automatic.test(name));
  const given = new Set(meant.map(([name]) => name));
  return meant
    .filter(([name]) => vouched.test(name) || plain.test(name))
    .concat(
      meant.flatMap(([name, value]): Fields => {
        const bare = name.slice(METADATA_PREFIX.length);
        if (vouched.test(name) || plain.test(name)) return [];
        // A proxy in front may have set the plain header, so where there are both, that one counts.
        if (!name.startsWith(METADATA_PREFIX))
          return given.has(METADATA_PREFIX + name) && !reserved.test(name) ? [[name, value]] : [];
        return given.has(bare) || vouched.test(bare) || reserved.test(bare) ? [] : [[bare, value]];
      }),
    );
}

/** The headers for a response's metadata. A cookie keeps its name, or scripts could read it. */
export function prefixedHeaders(headers: Fields, trailers: Fields = []): Fields {
  const prefixed = (fields: Fields, prefix: string): Fields =>
    fields
      .filter(([name]) => !reserved.test(name) || name === "grpc-retry-pushback-ms")
      .map(([name, value]) => [name === "set-cookie" ? name : prefix + name, value]);
  return [...prefixed(headers, METADATA_PREFIX), ...prefixed(trailers, REST_TRAILER_PREFIX)];
}
