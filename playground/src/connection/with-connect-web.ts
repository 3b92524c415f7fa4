import { createClient, type Interceptor } from "@connectrpc/connect";
import { createGrpcWebTransport } from "@connectrpc/connect-web";
import { Account, Auth } from "../../proto/account.proto";
import { Faults } from "../../proto/faults.proto";
import { RouteGuide } from "../../proto/route_guide.proto";
import { Ticker } from "../../proto/ticker.proto";
import { Tours } from "../../proto/tours.proto";
import type { Clients, Extras } from "./clients.ts";

/** The same .proto modules under another library: they export all that protoc-gen-es's do. */
export function withConnectWeb(extras?: Extras): Clients {
  // Connect's requests have every field that a channel's have, so protolane's interceptors run on them.
  const options = { ...extras, interceptors: extras?.interceptors as Interceptor[] | undefined };
  const transport = createGrpcWebTransport({ baseUrl: "/", ...options });

  const guide = createClient(RouteGuide, transport);
  const ticker = createClient(Ticker, transport);
  const auth = createClient(Auth, transport);
  const account = createClient(Account, transport);
  const faults = createClient(Faults, transport);
  const tours = createClient(Tours, transport);
  return { guide, ticker, auth, account, faults, tours };
}
