import {
  createMutableRegistry,
  type DescFile,
  type DescMethod,
  type MutableRegistry,
  type Registry,
} from "@bufbuild/protobuf";
import { matchSegments, type RestRoute, routesOf, type Template } from "../../../protocol/src/index.ts";
import { knownTypes } from "../known-types.ts";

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
  readonly #routes: RestRoute[];

  /** A rule that does not fit its method goes to `onProblem`, which by default throws it. */
  constructor(methods: DescMethod[], types: (DescFile | Registry)[] = [], onProblem = rethrow) {
    this.#registry = knownTypes(methods, types);
    this.detailTypes = createMutableRegistry(this.#registry);
    this.#routes = methods.flatMap((method) => routesOf(method, onProblem));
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
