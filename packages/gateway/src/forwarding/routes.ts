import { type Backend, ConnectionPool, parseTarget } from "../../../upstream/src/index.ts";

/**
 * One backend for every service, or a map from service patterns to backends. A pattern is a full service name
 * (`"shop.v1.Orders"`), the start of one followed by a star (`"shop.*"`), or `"*"`. The most specific pattern wins.
 */
export type Backends = Backend | Record<string, Backend>;

export interface Routes {
  pools: ConnectionPool[];
  /** The pool for a call to `/package.Service/Method`. */
  find(path: string): ConnectionPool | undefined;
}

function isMap(backends: Backends): backends is Record<string, Backend> {
  return typeof backends === "object" && backends !== null && !("address" in backends);
}

export function createRoutes(backends: Backends): Routes {
  const entries = Object.entries(isMap(backends) ? backends : { "*": backends });
  if (entries.length === 0)
    throw new TypeError('The map of backends is empty. Add one, such as "*": "localhost:50051".');

  const routes = entries.map(([pattern, backend]) => {
    if (!/^(?:[\w.]+\*?|\*)$/.test(pattern)) {
      throw new TypeError(
        `${JSON.stringify(pattern)} is not a service pattern. Write "shop.v1.Orders", "shop.*" or "*", with no slash.`,
      );
    }
    return {
      stem: pattern.replace("*", ""),
      exact: !pattern.endsWith("*"),
      pool: new ConnectionPool(parseTarget(backend)),
    };
  });
  routes.sort((a, b) => Number(b.exact) - Number(a.exact) || b.stem.length - a.stem.length);

  return {
    pools: routes.map(({ pool }) => pool),
    find(path) {
      const service = path.split("/")[1];
      return routes.find(({ stem, exact }) => (exact ? service === stem : service.startsWith(stem)))?.pool;
    },
  };
}
