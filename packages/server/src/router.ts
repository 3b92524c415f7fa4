import type { DescMethod } from "@bufbuild/protobuf";
import { type ConnectRouter, type ConnectRouterOptions, createConnectRouter } from "@connectrpc/connect";
import { jsonNamesFirst, jsonNamesFirstIn } from "../../protocol/src/index.ts";

/** Connect's router for a `Response`, which cannot carry native gRPC's trailers. It reads JSON names as ProtoJSON says. */
export function createRouter(options: ConnectRouterOptions): ConnectRouter {
  const router = createConnectRouter({ ...withJsonNames(options), grpc: false });
  const [service, rpc] = [router.service.bind(router), router.rpc.bind(router)];
  router.service = (desc, implementation, own) =>
    whileStandingIn(desc.methods, () => service(desc, implementation, own && withJsonNames(own)));
  router.rpc = (method, implementation, own) =>
    whileStandingIn([method], () => rpc(method, implementation, own && withJsonNames(own)));
  return router;
}

function withJsonNames<Options extends Pick<ConnectRouterOptions, "jsonOptions">>(options: Options): Options {
  const { jsonOptions } = options;
  if (!jsonOptions?.registry) return options;
  return { ...options, jsonOptions: { ...jsonOptions, registry: jsonNamesFirstIn(jsonOptions.registry) } };
}

/** Connect takes a method's input type as it registers it. A copy of the method would fail an interceptor's `===`. */
function whileStandingIn<Result>(methods: DescMethod[], register: () => Result): Result {
  const changed = methods.filter(({ input }) => jsonNamesFirst(input) !== input);
  const inputs = changed.map(({ input }) => input);
  for (const method of changed) Object.assign(method, { input: jsonNamesFirst(method.input) });
  try {
    return register();
  } finally {
    for (const [index, method] of changed.entries()) Object.assign(method, { input: inputs[index] });
  }
}
