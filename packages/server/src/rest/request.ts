import { create, type DescField, toBinary } from "@bufbuild/protobuf";
import { type ReflectMessage, reflect } from "@bufbuild/protobuf/reflect";
import { Code, ConnectError } from "@connectrpc/connect";
import { createJsonSplitter, fieldAt } from "../../../protocol/src/index.ts";
import { fillMask, isHttpBody, readJsonBody, readRawBody } from "./body.ts";
import type { RestMatch } from "./routes.ts";
import { parentOf, setFromText } from "./text-values.ts";

export interface RestRequest {
  query: URLSearchParams;
  body: Uint8Array;
  contentType: string | undefined;
}

/** The binary messages that a request stands for. Throws `InvalidArgument` if it does not fit the method. */
export function requestMessages(match: RestMatch, request: RestRequest): Uint8Array[] {
  const { method, body } = match.route;
  const streamsJson = /^(?:client|bidi)/.test(method.methodKind) && body && !isHttpBody(match.route);
  try {
    const bodies = streamsJson ? splitJson(request.body) : [request.body];
    return bodies.map((each) => toBinary(method.input, messageOf(match, { ...request, body: each }).message));
  } catch (error) {
    throw new ConnectError(ConnectError.from(error).rawMessage, Code.InvalidArgument);
  }
}

function splitJson(body: Uint8Array): Uint8Array[] {
  const splitter = createJsonSplitter(Infinity);
  const values = [];
  splitter.push(body);
  for (let value = splitter.next(); value; value = splitter.next()) values.push(value);
  splitter.end();
  return values;
}

/** The path beats the body, and the query has what neither of them can. */
function messageOf({ route, values, registry }: RestMatch, { query, body, contentType }: RestRequest): ReflectMessage {
  const { method, template, bound } = route;
  const message = reflect(method.input, create(method.input));
  const json = !route.body
    ? undefined
    : isHttpBody(route)
      ? readRawBody(message, route, body, contentType)
      : readJsonBody(message, route, body, registry);

  if (route.body !== "*") readQuery(message, query, route.body ? [...bound, route.body] : bound, registry);
  for (const [index, { start, end }] of template.variables.entries()) {
    const isOneSegment = `${template.segments.slice(start, end)}` === "*";
    // http.proto: in a variable of several segments, an escaped slash stays as it is.
    const escaped = values[index].join("/");
    const text = unescapePath(isOneSegment ? escaped : escaped.replace(/%2F/gi, (slash) => `%25${slash.slice(1)}`));
    parentOf(message, bound[index], (parent, field) => setFromText(parent, field, text, undefined, registry));
  }
  if (route.verb === "PATCH") fillMask(message, route, json);
  return message;
}

function unescapePath(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new Error("the path has an escape that is not UTF-8; write each byte as % and two hex digits");
  }
}

const maxDepth = 100;

/** A parameter is ignored if it names no field, or one that is `taken` by the path or the body. */
function readQuery(
  message: ReflectMessage,
  query: URLSearchParams,
  taken: DescField[][],
  registry: RestMatch["registry"],
): void {
  const seen = new Set<string>();
  for (const [key, text] of query) {
    const [, path, mapKey] = /^([^[]*)(?:\[(.*)\])?$/s.exec(key) ?? [];
    if (path === undefined) continue;
    const names = path.split(".");
    if (names.length > maxDepth) throw new Error(`a parameter nests more than ${maxDepth} levels deep`);
    const fields = fieldAt(message.desc, path);
    if (!fields) {
      const through = names
        .map((_, end) => fieldAt(message.desc, names.slice(0, end).join("."))?.at(-1))
        .findLast(Boolean);
      if (!through || through.fieldKind === "message") continue;
      throw new Error(`a query cannot name a field of ${through.name}; write a map's entry as name[key]`);
    }
    if (taken.some((other) => other.every((field, index) => field === fields[index]))) continue;

    parentOf(message, fields, (parent, field) => {
      const identity = `${fields.map(({ number }) => number)} ${mapKey}`;
      if (field.fieldKind !== "list" && seen.has(identity)) throw new Error(`the query has ${key} more than once`);
      seen.add(identity);
      const rival = field.oneof && parent.oneofCase(field.oneof);
      if (rival) throw new Error(`the query has both ${rival.name} and ${field.name}, of one oneof`);
      setFromText(parent, field, text, mapKey, registry);
    });
  }
}
