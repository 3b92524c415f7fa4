export const googleName = /^google\/.*\.proto$/;

export function isProtoUrl(url: string): boolean {
  return url.startsWith("file:") && /\.proto$/i.test(new URL(url).pathname);
}

/** A runtime prints an uncaught error's stack and properties, and ours would only hide the place in the .proto file. */
export function bareError(message: string): Error {
  // Bun shows the code around the first frame, whatever `stack` says.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const error = Object.assign(new Error(message), { stack: message });
  Error.stackTraceLimit = stackTraceLimit;
  return error;
}
