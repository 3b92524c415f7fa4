import { createContext, use, useMemo } from "react";
import { type Choice, choices } from "./choices.ts";
import type { Clients } from "./clients.ts";

export const ClientChoice = createContext(choices.binary);

/** Makes clients of the kind that the switch names, for a demo that has interceptors of its own. */
export function useClientsWith(): Choice["create"] {
  return use(ClientChoice).create;
}

export function useClients(): Clients {
  const clientsWith = useClientsWith();
  return useMemo(() => clientsWith(), [clientsWith]);
}
