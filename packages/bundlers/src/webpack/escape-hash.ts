/** In a request or a loader's path, a bare `#` would start a fragment. */
export const escapeHash = (path: string): string => path.replaceAll("#", "\0#");
