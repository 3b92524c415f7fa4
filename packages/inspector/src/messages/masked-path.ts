import { httpRulesOf, matchSegments, parseTemplate, type Template } from "../../../protocol/src/index.ts";
import type { Call } from "../calls/call.ts";
import type { Method } from "./catalog.ts";
import { hasSecret, isSecretField, MASK, maskText } from "./credentials.ts";

/** A call's HTTP path and query without their credentials. REST puts a request's fields there. */
export function maskedPath(call: Call, method: Method | undefined, redacted: ReadonlySet<string>): string {
  const [path, query] = (call.http?.path ?? `/${call.method}`).split("?");
  if (call.protocol !== "rest") return path;
  const isSecret = (field: string): boolean =>
    field.split(/[.[\]]/).some((name) => redacted.has(name) || isSecretField(name));
  const checked = (value: string): string => {
    const text = unescaped(value);
    return maskText(text, call.requestHeader) === text && !hasSecret(text) ? value : MASK;
  };

  // A value's own colon is escaped, so this one starts the custom verb.
  const [, route, suffix] = /^\/?(.*?)(:[^/:]*|)$/s.exec(path) as string[];
  const parts = route.split("/");
  const shown = parts.map(checked);
  for (const { segments, variables } of templatesOf(method)) {
    const at = matchSegments(segments, parts);
    for (const { field, start, end } of variables) if (at && isSecret(field)) shown.fill(MASK, at(start), at(end));
  }
  const parameters = query?.split("&").map((parameter) => {
    const [name, value = ""] = parameter.split("=");
    return `${name}=${isSecret(unescaped(name)) ? MASK : checked(value)}`;
  });
  return `/${shown.join("/")}${suffix}${parameters ? `?${parameters.join("&")}` : ""}`;
}

/** The message of a call's error without its credentials. It may quote the path. */
export function maskedMessage(call: Call, method: Method | undefined, redacted: ReadonlySet<string>): string {
  const { outcome, http, requestHeader } = call;
  const message = outcome?.message ?? "";
  const [path, masked] = [http?.path, maskedPath(call, method, redacted)].map((each) => each?.split("?")[0]);
  return maskText(path ? message.replaceAll(path, () => `${masked}`) : message, requestHeader);
}

function templatesOf(method: Method | undefined): Template[] {
  return (method ? httpRulesOf(method.desc) : []).flatMap(({ path }) => {
    try {
      return [parseTemplate(path)];
    } catch {
      // No call was made by this rule.
      return [];
    }
  });
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
