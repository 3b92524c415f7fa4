import { createChannel } from "protolane";
import { webSocket } from "protolane/websocket";
import { createAccountClient, createAuthClient } from "../../proto/account.proto";
import { createFaultsClient } from "../../proto/faults.proto";
import { createRouteGuideClient } from "../../proto/route_guide.proto";
import { createTickerClient } from "../../proto/ticker.proto";
import { createToursClient } from "../../proto/tours.proto";
import type { Clients, Extras } from "./clients.ts";

/** Calls go to the page's own origin, where the gateway or msw answers them. */
export function withGrpcWeb(format: "binary" | "text", extras?: Extras): Clients {
  const channel = createChannel({ baseUrl: "/", format, duplex: webSocket(), ...extras });

  const guide = createRouteGuideClient(channel);
  const ticker = createTickerClient(channel);
  const auth = createAuthClient(channel);
  const account = createAccountClient(channel);
  const faults = createFaultsClient(channel);
  const tours = createToursClient(channel);
  return { guide, ticker, auth, account, faults, tours };
}
