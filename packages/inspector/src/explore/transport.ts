import type { DescMethod } from "@bufbuild/protobuf";
import { MethodOptions_IdempotencyLevel } from "@bufbuild/protobuf/wkt";
import { httpRulesOf, METADATA_PREFIX } from "../../../protocol/src/index.ts";
import type { Call, Encoding, WireKind } from "../calls/call.ts";
import { customMetadata } from "../messages/decode.ts";

export const protocolChoices = ["grpc-web", "connect", "connect-get", "rest"] as const;

/** The `metadata` option of `rest()`, whose default is both. */
export const restMetadataChoices = ["both", "plain", "prefixed"] as const;

/** How a request is to travel. `wire` counts only for gRPC-Web, and `restMetadata` only for REST. */
export interface Transport {
  protocol: (typeof protocolChoices)[number];
  encoding: Encoding;
  wire: WireKind;
  restMetadata: (typeof restMetadataChoices)[number];
}

export const plainTransport: Transport = {
  protocol: "grpc-web",
  encoding: "binary",
  wire: "binary",
  restMetadata: "both",
};

/** The way that a captured call went. A browser cannot speak native gRPC, so that becomes gRPC-Web. */
export function transportOf(call: Call): Transport {
  const { protocol, encoding, wire, http } = call;
  return {
    protocol:
      protocol === "grpc" ? "grpc-web" : protocol === "connect" && http?.verb === "GET" ? "connect-get" : protocol,
    encoding,
    wire,
    restMetadata: protocol === "rest" ? restMetadataOf(call) : "both",
  };
}

function restMetadataOf({ requestHeader }: Call): Transport["restMetadata"] {
  // These two have no prefixed form.
  const [name] = customMetadata(requestHeader).find(([each]) => each !== "authorization" && each !== "cookie") ?? [];
  const has = (wanted: string): boolean => requestHeader.some(([each]) => each === wanted);
  if (!name) return "both";
  return !has(name) ? "prefixed" : has(METADATA_PREFIX + name) ? "both" : "plain";
}

export function protocolsFor(method: DescMethod): Transport["protocol"][] {
  if (method.methodKind === "bidi_streaming") return ["grpc-web"];
  const mayGet = method.methodKind === "unary" && method.idempotency === MethodOptions_IdempotencyLevel.NO_SIDE_EFFECTS;
  const hasRule = httpRulesOf(method).length > 0;
  return protocolChoices.filter((each) => (each !== "connect-get" || mayGet) && (each !== "rest" || hasRule));
}

/** The nearest to `wanted` that can carry the method. */
export function fitTransport(wanted: Transport, method: DescMethod): Transport {
  const offered = protocolsFor(method);
  const nearest = wanted.protocol === "connect-get" && offered.includes("connect") ? "connect" : "grpc-web";
  const protocol = offered.includes(wanted.protocol) ? wanted.protocol : nearest;
  return {
    protocol,
    // A server that takes REST for its other methods need not take gRPC-Web in JSON.
    encoding: protocol === "rest" ? "json" : wanted.protocol === "rest" ? "binary" : wanted.encoding,
    wire: method.methodKind === "bidi_streaming" ? "websocket" : protocol === "grpc-web" ? wanted.wire : "binary",
    restMetadata: wanted.restMetadata,
  };
}
