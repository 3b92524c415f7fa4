import type { DescMessage, DescMethod } from "@bufbuild/protobuf";
import type { JsonTypes } from "../../../../codec/src/index.ts";
import { fieldAt, type HttpRule, httpRulesOf, parseTemplate } from "../../../../protocol/src/index.ts";
import type { MethodSpec } from "../../call/method-spec.ts";
import { describedDecoder, describedEncoder } from "../../json/described.ts";
import { type HttpBinding, jsonSpec } from "../../json/json-spec.ts";

/** What a generated JSON client would know of a method, for `toTransport`, which has only its descriptor. */
export function describedSpec(method: DescMethod, types: JsonTypes | undefined): MethodSpec {
  const { name, methodKind, input, output } = method;
  const http = httpRulesOf(method).map((rule) => bindingOf(rule, method));
  return jsonSpec(
    { name, methodKind, request: describedEncoder(input), response: describedDecoder(output), http },
    types,
  );
}

function bindingOf(rule: HttpRule, { input, output }: DescMethod): HttpBinding {
  const { path, body, responseBody } = rule;
  const namesOf = (field = ""): [string, string[]][] => {
    const names = fieldAt(input, field)?.map(({ jsonName }) => jsonName);
    return names ? [[field, names]] : [];
  };
  const isRaw = (message: DescMessage, field = "*"): boolean =>
    (field === "*" ? message : fieldAt(message, field)?.at(-1)?.message)?.typeName === "google.api.HttpBody";
  const named = [body, ...parseTemplate(path).variables.map(({ field }) => field)];
  return {
    ...rule,
    jsonNames: Object.fromEntries(named.flatMap(namesOf)),
    rawRequest: body !== undefined && isRaw(input, body),
    rawResponse: isRaw(output, responseBody),
  };
}
