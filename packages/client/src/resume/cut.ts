import { Code, ConnectError } from "@connectrpc/connect";
import { CUT_TRAILER, type Cut, GRPC_STATUS, isProxyCut } from "../../../protocol/src/index.ts";

/** Whether an error means that a stream was cut. It looks through the errors that interceptors have wrapped around it. */
export function cutBehind(outermost: ConnectError): Cut["cut"] | undefined {
  const chain = new Set<unknown>([outermost]);
  // A set's iterator also visits what is added on the way, and a cycle adds nothing.
  for (const link of chain) {
    // `Unknown` is what any other class of error becomes. To give another code is an interceptor's decision.
    if (link instanceof ConnectError && ![link.code, Code.Unknown].includes(outermost.code)) return undefined;
    const cut = cutOf(link);
    if (cut) return cut;
    if (link instanceof Error) chain.add(link.cause);
  }
  return undefined;
}

function cutOf(link: unknown): Cut["cut"] | undefined {
  if (link instanceof ConnectError) {
    return link.code === Code.Unavailable || link.metadata.has(CUT_TRAILER) ? "certain" : undefined;
  }
  const { cut, status, headers }: Partial<Cut & Response> = Object(link);
  return isProxyCut(status) && !headers?.has?.(GRPC_STATUS) ? "certain" : cut;
}
