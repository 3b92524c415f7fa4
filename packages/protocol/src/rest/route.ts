import type { DescField, DescMessage, DescMethod } from "@bufbuild/protobuf";
import { fieldAt, type HttpRule, httpRulesOf } from "./rules.ts";
import { parseTemplate, type Template } from "./template.ts";

/** One binding of a method, checked against its messages. */
export interface RestRoute {
  method: DescMethod;
  verb: string;
  template: Template;
  /** The fields on the way to each of the template's variables. */
  bound: DescField[][];
  body: DescField[] | "*" | undefined;
  responseBody: DescField | undefined;
}

/** A rule that does not fit its method goes to `onProblem`, and has no route. */
export function routesOf(method: DescMethod, onProblem: (error: Error) => void): RestRoute[] {
  return httpRulesOf(method).flatMap((rule) => {
    try {
      return [routeOf(method, rule)];
    } catch (error) {
      const name = `${method.parent.typeName}.${method.name}`;
      onProblem(new TypeError(`The google.api.http option of ${name} is wrong: ${(error as Error).message}.`));
      return [];
    }
  });
}

function routeOf(method: DescMethod, { verb, path, body, responseBody }: HttpRule): RestRoute {
  function fieldsTo(message: DescMessage, field: string): DescField[] {
    const fields = fieldAt(message, field);
    if (!fields) throw new Error(`${message.typeName} has no field ${field}`);
    return fields;
  }
  // A literal arrives as a URL has it.
  const template = parseTemplate(path.replace(/[^!-~]+/g, encodeURIComponent));
  if (responseBody?.includes(".")) throw new Error("response_body must be a field of the response itself");
  return {
    method,
    verb,
    template,
    bound: template.variables.map(({ field }) => fieldsTo(method.input, field)),
    body: body === undefined || body === "*" ? body : fieldsTo(method.input, body),
    responseBody: responseBody && responseBody !== "*" ? fieldsTo(method.output, responseBody)[0] : undefined,
  };
}
