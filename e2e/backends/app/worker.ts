import { createContextKey, createContextValues } from "@connectrpc/connect";
import { createChannel } from "protolane";
import { createHandler } from "protolane/server";
import { interop } from "../../../testing/interop/implementation.ts";
import { createInteropClient, Interop } from "../../../testing/interop/interop.proto";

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
