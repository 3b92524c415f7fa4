import type { Clients, Extras } from "./clients.ts";
import { withConnect } from "./with-connect.ts";
import { withConnectWeb } from "./with-connect-web.ts";
import { withGrpcWeb } from "./with-grpc-web.ts";
import { withRest } from "./with-rest.ts";

export type ClientId = "binary" | "text" | "connect" | "rest" | "connect-web";

/** One position of the client switch. */
export interface Choice {
  name: string;
  create(extras?: Extras): Clients;
  /** Where `create` is written, for the page to show. */
  file: string;
  /** When a stream's requests leave: each one at once, together after the last, or never. */
  sendsRequests: "live" | "together" | "never";
  /** Set if the clients are another library's. */
  isForeign?: true;
}

export const choices: Record<ClientId, Choice> = {
  binary: {
    name: "gRPC-Web",
    create: (extras) => withGrpcWeb("binary", extras),
    file: "with-grpc-web.ts",
    sendsRequests: "live",
  },
  text: {
    name: "gRPC-Web text",
    create: (extras) => withGrpcWeb("text", extras),
    file: "with-grpc-web.ts",
    sendsRequests: "live",
  },
  connect: { name: "Connect", create: withConnect, file: "with-connect.ts", sendsRequests: "together" },
  rest: { name: "REST", create: withRest, file: "with-rest.ts", sendsRequests: "together" },
  "connect-web": {
    name: "connect-web",
    create: withConnectWeb,
    file: "with-connect-web.ts",
    sendsRequests: "never",
    isForeign: true,
  },
};
