import { CONNECT_TIMEOUT, parseTimeout } from "../../../protocol/src/index.ts";
import type { Call } from "../calls/call.ts";
import { isSecretHeader } from "../messages/credentials.ts";
import { customMetadata } from "../messages/decode.ts";
import { streamsRequests } from "../messages/template.ts";
import { type Captured, literalsOf } from "./captured.ts";
import { clientAsCode } from "./channel-code.ts";
import { bracketed, indent, property } from "./literal.ts";

/** A module that makes the call again. `origin` is the dev server's, on which a base URL is relative. */
export function callAsCode(captured: Captured, origin: string): string {
  const { call, method } = captured;
  const { desc } = method;
  const { literals, notes } = literalsOf(captured, "sent");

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
    ...clientAsCode(captured, origin),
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
  const field = (wanted: string): string => requestHeader.find(([name]) => name === wanted)?.[1] ?? "";
  const ms = Number(field(CONNECT_TIMEOUT)) || parseTimeout(field("grpc-timeout"));
  return ms && (ms < 200 ? Math.ceil(ms) : Math.ceil(ms / 10) * 10);
}
