import { type Any, AnySchema } from "@bufbuild/protobuf/wkt";
import { Code } from "@connectrpc/connect";
import type { Fields } from "../calls/call.ts";
import { isSecretHeader } from "../messages/credentials.ts";
import { customMetadata, errorDetails } from "../messages/decode.ts";
import { maskedMessage } from "../messages/masked-path.ts";
import { typeNameOf } from "../messages/to-json.ts";
import { type Captured, literalsOf, withoutSecrets } from "./captured.ts";
import { bracketed, indent, plainLiteral } from "./literal.ts";

/** A module whose msw handlers answer as the server did. */
export function callAsMock(captured: Captured): string {
  const { call, method } = captured;
  const { desc, service } = method;
  const { literals, notes } = literalsOf(captured, "received");
  const isStream = desc.methodKind === "server_streaming" || desc.methodKind === "bidi_streaming";
  const failure = failureOf(captured, isStream);
  const metadata = [...setAll("responseHeader", call.responseHeader), ...setAll("responseTrailer", call.trailer)];
  const answers = isStream
    ? literals.map((literal) => `yield ${literal};`)
    : failure.length > 0
      ? []
      : [`return ${literals[0] ?? "{}"};`];

  const head = `async ${isStream ? "*" : ""}${desc.localName}(${metadata.length > 0 ? "_request, context" : ""})`;
  const body = [...metadata, ...notes, ...answers, ...failure].map(indent);
  // The module's own names must not meet a service that is called the same.
  const { descriptor } = service.names;
  const local = ["Code", "ConnectError", "mockService", "handlers"].includes(descriptor) ? "Service" : descriptor;
  return [
    ...(failure.length > 0 ? ['import { Code, ConnectError } from "protolane";'] : []),
    'import { mockService } from "protolane/msw";',
    `import { ${local === descriptor ? local : `${descriptor} as ${local}`} } from ${JSON.stringify(service.file.specifier)};`,
    "",
    `export const handlers = mockService(${local}, {`,
    indent([`${head} {`, ...body, "},"].join("\n")),
    call.protocol === "rest" ? "}, { rest: true });" : "});",
    "",
  ].join("\n");
}

function setAll(target: string, fields: Fields | undefined): string[] {
  return customMetadata(fields)
    .filter((field) => !isSecretHeader(field))
    .map(([name, value]) => `context.${target}.set(${JSON.stringify(name)}, ${JSON.stringify(value)});`);
}

function failureOf(captured: Captured, isStream: boolean): string[] {
  const { call, method, catalog } = captured;
  const code = call.outcome?.code ?? 0;
  // That the app left a stream is not the server's doing.
  if (code === 0 || (isStream && code === Code.Canceled && !call.trailer)) return [];
  const error = `new ConnectError(${JSON.stringify(maskedMessage(call, method, catalog.redacted))}, Code.${Code[code]})`;
  const details = errorDetails(call, method.service.registry()).map((json) => {
    const { typeUrl, value } = withoutSecrets(AnySchema, json, captured) as Any;
    return plainLiteral({ type: typeNameOf(typeUrl), value });
  });
  if (details.length === 0) return [`throw ${error};`];
  return [`const error = ${error};`, `error.details = ${bracketed("[", details)};`, "throw error;"];
}
