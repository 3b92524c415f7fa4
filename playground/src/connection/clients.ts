import type { Client } from "@connectrpc/connect";
import type { Interceptor } from "protolane";
import type { Account, Auth } from "../../proto/account.proto";
import type { Faults } from "../../proto/faults.proto";
import type { RouteGuide } from "../../proto/route_guide.proto";
import type { Ticker } from "../../proto/ticker.proto";
import type { Tours } from "../../proto/tours.proto";

/** The clients have the same types with every protocol and library, so no demo knows which it has. */
export interface Clients {
  guide: Client<typeof RouteGuide>;
  ticker: Client<typeof Ticker>;
  auth: Client<typeof Auth>;
  account: Client<typeof Account>;
  faults: Client<typeof Faults>;
  tours: Client<typeof Tours>;
}

/** What a demo adds to the channel. */
export interface Extras {
  interceptors?: Interceptor[];
  fetch?: typeof fetch;
}
