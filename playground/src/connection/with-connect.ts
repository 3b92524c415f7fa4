import { createChannel } from "protolane";
import { connect } from "protolane/connect";
import { createAccountClient, createAuthClient } from "../../proto/account.proto";
import { createFaultsClient } from "../../proto/faults.proto";
import { createRouteGuideClient } from "../../proto/route_guide.proto";
import { createTickerClient } from "../../proto/ticker.proto";
import { createToursClient } from "../../proto/tours.proto";
import type { Clients, Extras } from "./clients.ts";

/** The same clients as for gRPC-Web. A unary method that has no side effects is a GET. */
export function withConnect(extras?: Extras): Clients {
  const channel = createChannel({ baseUrl: "/", protocol: connect({ get: true }), ...extras });

  const guide = createRouteGuideClient(channel);
  const ticker = createTickerClient(channel);
  const auth = createAuthClient(channel);
  const account = createAccountClient(channel);
  const faults = createFaultsClient(channel);
  const tours = createToursClient(channel);
  return { guide, ticker, auth, account, faults, tours };
}
