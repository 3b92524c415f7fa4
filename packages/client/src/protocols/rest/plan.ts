// Decides a request's verb, path, query and body, by the rules of google/api/http.proto.
import { Code, ConnectError } from "@connectrpc/connect";
import { fromByteString, jsonBytes, matchSegments, parseTemplate } from "../../../../protocol/src/index.ts";
import type { HttpBinding, JsonSpec } from "../../json/json-spec.ts";
import { escapeValue, isMessage, parametersOf, tag, textOf, urlFields } from "./url-values.ts";

export interface Plan {
  binding: HttpBinding;
  path: string;
  parameters: string[];
  body: Uint8Array<ArrayBuffer>;
  contentType?: string;
}

type Json = Record<string, unknown>;

/** Takes the first of the method's bindings whose path fits the request. */
export function planRequest(init: unknown, { name, request, types, http = [] }: JsonSpec & { name: string }): Plan {
  const forUrl = (zeros?: boolean): Json => urlFields(request(init, { types, tag, zeros }), init);
  let fields: Json | undefined;
  for (const binding of http) {
    const { body } = binding;
    const bound = parseTemplate(binding.path).variables.map(({ field }) => field);
    if (body !== "*" || bound.length > 0) fields ??= forUrl();
    const given = fields ?? {};
    // A zero is left out of JSON, but it is a value in a path.
    const path = fillPath(binding.path, (field) => fieldIn(given, field) ?? fieldIn(forUrl(true), field));
    if (path === undefined) continue;

    for (const field of body ? [...bound, body] : bound) remove(given, keysTo(given, field));
    const parameters = body === "*" ? [] : parametersOf(given);
    if (!body) return { binding, path, parameters, body: new Uint8Array() };

    const json = request(init, { types });
    // What a body field holds stays there, even if the path has it too.
    if (body === "*") for (const field of bound) remove(json, jsonNamesOf(binding, field));
    const bodyIn = (message: unknown): unknown => valueAt(message, jsonNamesOf(binding, body));
    let content = body === "*" ? json : isMessage(json) ? bodyIn(json) : fieldIn(forUrl(), body);
    if (content === undefined) content = bodyIn(request(init, { types, zeros: true }));
    return { binding, path, parameters, ...bodyOf(content, binding) };
  }
  const templates = http.map(({ path }) => path).join(" or ");
  const advice = 'set those fields, with no empty, "." or ".." segment';
  throw new ConnectError(`the request of ${name} does not fit ${templates}; ${advice}`, Code.InvalidArgument);
}

function camelCase(name: string): string {
  return name.replace(/_+(\w?)/g, (_, letter: string) => letter.toUpperCase());
}

function jsonNamesOf({ jsonNames = {} }: HttpBinding, field: string): string[] {
  return Object.hasOwn(jsonNames, field) ? jsonNames[field] : camelCase(field).split(".");
}

/** Among the fields for a URL, one with an irregular JSON name goes by its name in the .proto file. */
function keysTo(fields: Json, field: string): string[] {
  const keys: string[] = [];
  for (const name of field.split(".")) {
    keys.push(valueAt(fields, [...keys, name]) === undefined ? camelCase(name) : name);
  }
  return keys;
}

function fieldIn(fields: Json, field: string): unknown {
  return valueAt(fields, keysTo(fields, field));
}

function valueAt(json: unknown, names: string[]): unknown {
  return names.reduce(
    (parent, name) => (Object.hasOwn(Object(parent), name) ? (parent as Json)[name] : undefined),
    json,
  );
}

function remove(json: unknown, names: string[]): void {
  Reflect.deleteProperty(Object(valueAt(json, names.slice(0, -1))), names[names.length - 1]);
}

/** Nothing if a value does not fit its place. A URL would drop `.` and `..`, escaped or not, and so reach another route. */
function fillPath(template: string, fieldOf: (field: string) => unknown): string | undefined {
  const { segments, variables, suffix } = parseTemplate(template);
  const filled = [...segments];
  for (const { field, start, end } of [...variables].reverse()) {
    const pattern = segments.slice(start, end);
    const text = textOf(fieldOf(field) ?? "") ?? "";
    const parts = `${pattern}` === "*" ? [text] : text.split("/");
    if (parts.some((part) => /^\.{0,2}$/.test(part)) || !matchSegments(pattern, parts)) return undefined;
    filled.splice(start, end - start, ...parts.map(escapeValue));
  }
  // A wildcard outside of any variable has no value to take.
  return filled.some((segment) => /^\*+$/.test(segment)) ? undefined : `/${filled.join("/")}${suffix}`;
}

/** An unset field is an empty body, which every transcoder takes whatever the field's type. */
function bodyOf(content: unknown, { rawRequest }: HttpBinding): Pick<Plan, "body" | "contentType"> {
  if (!rawRequest) {
    return { body: content === undefined ? new Uint8Array() : jsonBytes(content), contentType: "application/json" };
  }
  const { data = "", contentType } = Object(content);
  return { body: fromByteString(atob(data)), contentType };
}
