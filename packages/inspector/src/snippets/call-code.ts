import { parseTimeout } from "../../../protocol/src/index.ts";
import type { Call } from "../calls/call.ts";
import { isSecretHeader } from "../messages/credentials.ts";
import { customMetadata } from "../messages/decode.ts";
import { streamsRequests } from "../messages/template.ts";
import { type Captured, literalsOf } from "./captured.ts";
import { bracketed, indent, property } from "./literal.ts";

/** A module that makes the call again. `origin` is the dev server's, on which a base URL is relative. */
export function callAsCode(captured: Captured, origin: string): string {
  const { call, method } = captured;
  const { desc, service } = method;
  const { literals, notes } = literalsOf(captured, "sent");
  const isLive = call.wire === "websocket";

  const channel = [`baseUrl: ${JSON.stringify(relativeTo(origin, call.baseUrl))}`];
  if (call.wire === "text") channel.push('format: "text"');
  if (isLive) channel.push(`duplex: webSocket(${streamsRequests(desc) ? "" : "{ serverStreams: true }"})`);

  const headers = customMetadata(call.requestHeader).map((field) =>
    property(field[0], JSON.stringify(isSecretHeader(field) ? "<credential>" : field[1])),
  );
  const timeoutMs = timeoutOf(call);
  const options = [
    ...(headers.length > 0 ? [`headers: ${bracketed("{", headers)}`] : []),
    ...(timeoutMs ? [`timeoutMs: ${timeoutMs}`] : []),
  ];
  const request = streamsRequests(desc) ? "requests()" : (literals[0] ?? "{}");
  const invocation = `client.${desc.localName}(${request}${options.length > 0 ? `, ${bracketed("{", options)}` : ""})`;
  const streamsResponses = desc.methodKind === "server_streaming" || desc.methodKind === "bidi_streaming";

  return [
    'import { createChannel } from "protolane";',
    ...(isLive ? ['import { webSocket } from "protolane/websocket";'] : []),
    `import { ${service.names.client} } from ${JSON.stringify(service.file.specifier)};`,
    "",
    `const client = ${service.names.client}(createChannel(${bracketed("{", channel)}));`,
    "",
    ...notes,
    ...(streamsRequests(desc) ? requestGenerator(literals, desc.localName) : []),
    ...(streamsResponses
      ? [`for await (const response of ${invocation}) {`, "  console.log(response);", "}"]
      : [`const response = await ${invocation};`, "console.log(response);"]),
    "",
  ].join("\n");
}

/** Its type is spelled out, or TypeScript would widen a oneof's `case` to a string. */
function requestGenerator(literals: string[], localName: string): string[] {
  const type = `Parameters<typeof client.${localName}>[0]`;
  return [`async function* requests(): ${type} {`, ...literals.map((each) => indent(`yield ${each};`)), "}", ""];
}

/** The deadline that the app set, as near as the time that was left of it tells. */
export function timeoutOf({ requestHeader }: Call): number | undefined {
  const ms = parseTimeout(requestHeader.find(([name]) => name === "grpc-timeout")?.[1] ?? "");
  return ms && (ms < 200 ? Math.ceil(ms) : Math.ceil(ms / 10) * 10);
}

export function relativeTo(origin: string, baseUrl: string): string {
  return `${baseUrl}/`.startsWith(`${origin}/`) ? baseUrl.slice(origin.length) || "/" : baseUrl;
}
