/** Returns a function that finds `/package.Service/Method` in a request's URL, under the prefix. */
export function createPathMatcher(prefix = ""): (url: string | undefined) => string | undefined {
  const wanted = `/${prefix}/`.replace(/\/+/g, "/");
  return (url = "") => {
    const path = url.split("?")[0];
    const [, before, method] = /^(.*\/)([A-Za-z_][\w.]*\/\w+)$/.exec(path) ?? [];
    return method && (prefix === "*" || before === wanted) ? `/${method}` : undefined;
  };
}
