import { bearer, type LogEntry, logger } from "protolane";
import { useMemo, useRef, useState } from "react";
import type { Session } from "../../../proto/account.proto";
import type { Clients } from "../../connection/clients.ts";
import { useClientsWith } from "../../connection/use-clients.ts";

export type LogLine = LogEntry & { id: number };

export interface SessionState extends Pick<Clients, "auth" | "account"> {
  session?: Session;
  keep(session?: Session): void;
  /** The newest line first. */
  lines: LogLine[];
}

/** Holds the session in memory, and gives clients that use it, renew it and log their calls. */
export function useSession(): SessionState {
  const clientsWith = useClientsWith();
  const held = useRef<Session>(undefined);
  const [session, setSession] = useState<Session>();
  const [lines, setLines] = useState<LogLine[]>([]);

  const clients = useMemo(() => {
    function keep(session?: Session): void {
      held.current = session;
      setSession(session);
    }

    function sink(entry: LogEntry): void {
      setLines((lines) => [{ ...entry, id: (lines[0]?.id ?? 0) + 1 }, ...lines].slice(0, 12));
    }

    // #region client
    const log = logger({ sink });
    const { auth } = clientsWith({ interceptors: [log] });

    const token = bearer(async ({ refresh }) => {
      if (refresh && held.current) {
        const { refreshToken } = held.current;
        keep(await auth.refresh({ refreshToken }));
      }
      return held.current?.accessToken;
    });

    // The logger is the inner one, so it sees each attempt.
    const { account } = clientsWith({ interceptors: [token, log] });
    // #endregion
    return { auth, account, keep };
  }, [clientsWith]);

  return { ...clients, session, lines };
}
