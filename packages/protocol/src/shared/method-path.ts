/** Returns a function that finds `/package.Service/Method` in a request's URL, under the prefix. */
export function createPathMatcher(prefix = ""): (url: string | undefined) => string | undefined {
  const isWanted = isPrefix(prefix);
  return (url = "") => {
    const path = url.split("?")[0];
    const [, before, method] = /^(.*)\/([A-Za-z_][\w.]*\/\w+)$/.exec(path) ?? [];
    return method && isWanted(before) ? `/${method}` : undefined;
  };
}

/** Returns a function that tells whether the start of a path, without its last slash, is the prefix. `"*"` is any. */
export function isPrefix(prefix: string): (start: string) => boolean {
  const wanted = `/${prefix}/`.replace(/\/+/g, "/");
  return (start) => prefix === "*" || `${start}/` === wanted;
}
