import { createContext, use, useCallback, useMemo } from "react";
import type { Clients, ConnectOptions } from "./clients.ts";
import type { Settings } from "./settings.ts";
import { withConnectWeb } from "./with-connect-web.ts";
import { withProtolane } from "./with-protolane.ts";

export const ClientChoice = createContext<Settings["client"]>("binary");

/** Makes clients of the kind that the switch names, for a demo that has interceptors of its own. */
export function useConnect(): (options?: ConnectOptions) => Clients {
  const client = use(ClientChoice);
  return useCallback(
    (options) => (client === "connect-web" ? withConnectWeb(options) : withProtolane(client, options)),
    [client],
  );
}

export function useClients(): Clients {
  const connect = useConnect();
  return useMemo(() => connect(), [connect]);
}
