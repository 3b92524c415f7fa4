import {
  createMutableRegistry,
  type DescField,
  type DescFile,
  type DescMessage,
  type DescMethod,
  type MutableRegistry,
  type Registry,
} from "@bufbuild/protobuf";
import {
  fieldAt,
  type HttpRule,
  httpRulesOf,
  matchSegments,
  parseTemplate,
  type Template,
} from "../../../protocol/src/index.ts";
import { knownTypes } from "../known-types.ts";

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

/** The route of a request. */
export interface RestMatch {
  route: RestRoute;
  /** The segments of each variable, still escaped. */
  values: string[][];
  /** The types that an `Any` may hold. */
  registry: Registry;
  detailTypes: Registry;
}

/** The routes of some methods' `google.api.http` options. */
export class RestRoutes {
  readonly #registry: Registry;
  /** The types of errors' details: the schema's, and those that a server adds as it throws them. */
  readonly detailTypes: MutableRegistry;
  readonly #routes: RestRoute[] = [];

  /** A rule that does not fit its method goes to `onProblem`, which by default throws it. */
  constructor(methods: DescMethod[], types: (DescFile | Registry)[] = [], onProblem = rethrow) {
    this.#registry = knownTypes(methods, types);
    this.detailTypes = createMutableRegistry(this.#registry);
    for (const method of methods) {
      for (const rule of httpRulesOf(method)) {
        try {
          this.#routes.push(routeOf(method, rule));
        } catch (error) {
          const name = `${method.parent.typeName}.${method.name}`;
          onProblem(new TypeError(`The google.api.http option of ${name} is wrong: ${(error as Error).message}.`));
        }
      }
    }
    // Of routes that are alike, the one declared last wins, as in grpc-gateway.
    this.#routes.reverse().sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : Number(rankOf(a) > rankOf(b))));
  }

  /** `isPrefix` is asked about what comes before a route, without its last slash. The shortest that it takes wins. */
  match(verb: string, path: string, isPrefix: (prefix: string) => boolean): RestMatch | undefined {
    return this.#matches(path, isPrefix, (route) => route.verb === verb || route.verb === "*").next().value;
  }

  /** The verbs that a path has routes for. */
  verbsAt(path: string, isPrefix: (prefix: string) => boolean): string[] {
    return [...new Set(Array.from(this.#matches(path, isPrefix, Boolean), ({ route }) => route.verb))];
  }

  *#matches(
    path: string,
    isPrefix: (prefix: string) => boolean,
    isWanted: (route: RestRoute) => boolean,
  ): Generator<RestMatch, undefined> {
    const all = path.split("/");
    for (let start = 1; start < all.length && start <= maxPrefixSegments; start++) {
      if (!isPrefix(all.slice(0, start).join("/"))) continue;
      const parts = all.slice(start);
      for (const route of this.#routes) {
        const values = isWanted(route) && valuesIn(parts, route.template);
        if (values) yield { route, values, registry: this.#registry, detailTypes: this.detailTypes };
      }
    }
  }
}

const maxPrefixSegments = 16;

function rethrow(error: Error): void {
  throw error;
}

/** A custom verb comes before none, and from left to right a literal before `*`, and that before `**`. */
function rankOf({ template: { segments, suffix }, verb }: RestRoute): string {
  const kinds = segments.map((segment) => (segment === "**" ? 3 : segment === "*" ? 2 : 0)).join("");
  return `${suffix ? 0 : 1}${kinds}1${verb === "*" ? 1 : 0}`;
}

function valuesIn(given: string[], { segments, variables, suffix }: Template): string[][] | undefined {
  const last = given[given.length - 1];
  if (!last.endsWith(suffix)) return undefined;
  const parts = suffix ? [...given.slice(0, -1), last.slice(0, -suffix.length)] : given;
  const at = matchSegments(segments, parts);
  return at && variables.map(({ start, end }) => parts.slice(at(start), at(end)));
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
