import type { JsonValue } from "@bufbuild/protobuf";
import { type Call, isFromServer } from "../calls/call.ts";
import { transportOf } from "../explore/transport.ts";
import { decodeAll } from "../messages/decode.ts";
import { streamsRequests } from "../messages/template.ts";
import { typeNameOf } from "../messages/to-json.ts";
import type { Captured } from "./captured.ts";
import { bracketed } from "./literal.ts";

/** The imports and the statement that make a `client` like the captured call's. */
export function clientAsCode(captured: Captured, origin: string): string[] {
  const { call, method } = captured;
  const { names, file } = method.service;
  const imports = new Map([["protolane", ["createChannel"]]]);
  function imported(name: string, specifier: string): string {
    imports.set(specifier, [...new Set([...(imports.get(specifier) ?? []), name])].sort());
    return name;
  }

  const baseUrl = isFromServer(call) ? call.baseUrl || "/" : relativeTo(origin, call.baseUrl);
  const options = [`baseUrl: ${JSON.stringify(baseUrl)}`];
  const protocol = protocolOf(call);
  if (protocol) options.push(`protocol: ${imported(protocol.name, protocol.specifier)}(${protocol.options ?? ""})`);
  if (call.wire === "text") options.push('format: "text"');
  if (call.wire === "websocket") {
    const settings = streamsRequests(method.desc) ? "" : "{ serverStreams: true }";
    options.push(`duplex: ${imported("webSocket", "protolane/websocket")}(${settings})`);
  }
  const factory = imported(call.encoding === "json" ? names.jsonClient : names.client, file.specifier);
  const files = call.encoding === "json" ? filesOfAnyTypes(captured).map((each) => imported(...each)) : [];
  if (files.length > 0) options.push(`types: ${imported("anyTypes", "protolane")}(${[...new Set(files)].join(", ")})`);

  return [
    ...Array.from(imports, ([specifier, all]) => `import { ${all.join(", ")} } from ${JSON.stringify(specifier)};`),
    "",
    `const client = ${factory}(createChannel(${bracketed("{", options)}));`,
  ];
}

function protocolOf(call: Call): { name: string; specifier: string; options?: string } | undefined {
  if (call.protocol === "grpc") return { name: "grpc", specifier: "protolane/node" };
  const { protocol, restMetadata } = transportOf(call);
  if (protocol === "grpc-web") return undefined;
  if (protocol === "rest") {
    const options = restMetadata === "both" ? undefined : `{ metadata: "${restMetadata}" }`;
    return { name: "rest", specifier: "protolane/rest", options };
  }
  const options = protocol === "connect-get" ? "{ get: true }" : undefined;
  return { name: "connect", specifier: "protolane/connect", options };
}

/** A JSON client has to be told the types within an `Any`. These are the descriptors of the files that define them. */
function filesOfAnyTypes({ call, method, catalog }: Captured): [name: string, specifier: string][] {
  const messages = [...decodeAll(call, "sent", method).list, ...decodeAll(call, "received", method).list];
  return [...new Set(messages.flatMap(typeUrlsIn))].flatMap((typeUrl): [string, string][] => {
    const file = method.service.registry().getMessage(typeNameOf(typeUrl))?.file;
    if (!file) return [];
    const info = catalog.fileInfo(file);
    if (info && file.proto.package !== "google.protobuf") return [[info.descriptor, info.specifier]];
    return [[info?.descriptor ?? `file_${file.name.replace(/\W+/g, "_")}`, "@bufbuild/protobuf/wkt"]];
  });
}

function typeUrlsIn(json: JsonValue): string[] {
  if (typeof json !== "object" || json === null) return [];
  return Object.entries(json).flatMap(([key, value]) =>
    key === "@type" && typeof value === "string" ? [value] : typeUrlsIn(value),
  );
}

export function relativeTo(origin: string, baseUrl: string): string {
  return (`${baseUrl}/`.startsWith(`${origin}/`) ? baseUrl.slice(origin.length) : baseUrl) || "/";
}
