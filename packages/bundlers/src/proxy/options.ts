/** Checks the options of a dev server's proxy. The gateway checks the backends. */
export function checkProxyOptions({
  proxy,
  prefix,
  rest = false,
}: {
  proxy?: unknown;
  prefix?: unknown;
  rest?: unknown;
}): void {
  if (typeof rest !== "boolean" || (rest && proxy === undefined)) {
    throw new Error(
      'The option "rest" given to protolane is true or false, and true needs "proxy", the server to call.',
    );
  }
  if (prefix !== undefined && (typeof prefix !== "string" || /[?#\s]|\/\/|.\*|\*./.test(prefix))) {
    throw new Error(
      `The option "prefix" given to protolane must be a path such as "/api", or "*", not ${JSON.stringify(prefix)}.`,
    );
  }
}
