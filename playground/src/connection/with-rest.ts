import { createChannel } from "protolane";
import { rest } from "protolane/rest";
import { createAccountJsonClient, createAuthJsonClient } from "../../proto/account.proto";
import { createFaultsJsonClient } from "../../proto/faults.proto";
import { createRouteGuideJsonClient } from "../../proto/route_guide.proto";
import { createTickerJsonClient } from "../../proto/ticker.proto";
import { createToursJsonClient } from "../../proto/tours.proto";
import type { Clients, Extras } from "./clients.ts";

/** JSON clients, which call the route in each method's `google.api.http` option. */
export function withRest(extras?: Extras): Clients {
  const channel = createChannel({ baseUrl: "/", protocol: rest(), ...extras });

  const guide = createRouteGuideJsonClient(channel);
  const ticker = createTickerJsonClient(channel);
  const auth = createAuthJsonClient(channel);
  const account = createAccountJsonClient(channel);
  const faults = createFaultsJsonClient(channel);
  const tours = createToursJsonClient(channel);
  return { guide, ticker, auth, account, faults, tours };
}
