import { createContextKey, createContextValues } from "@connectrpc/connect";
import { createChannel } from "protolane";
import { createHandler } from "protolane/server";
import { createInteropClient, Interop } from "../../../packages/gateway/test/interop.proto";
import { interop } from "../../../packages/server/test/interop-implementation.ts";

const upstream = createContextKey("");

/** Relays downloads from the gRPC-Web server at `env.UPSTREAM`, and answers the rest itself. */
export default {
  fetch: createHandler({
    cors: { origins: /^http:\/\/127\.0\.0\.1:\d+$/ },
    contextValues: (_, env) => createContextValues().set(upstream, env.UPSTREAM),
    routes: (router) =>
      router.service(Interop, {
        ...interop,
        download: (order, { values, signal }) =>
          createInteropClient(createChannel({ baseUrl: values.get(upstream) })).download(order, { signal }),
      }),
  }),
};
