import { timestampMs } from "@bufbuild/protobuf/wkt";
import { type ReactNode, useEffect, useState } from "react";
import type { Session } from "../../../proto/account.proto";

const lifetimeMs = 8000;

/** The access token, in its three parts, and the time that it has left. */
export function Token({ session }: { session: Session }): ReactNode {
  const [nowMs, setNowMs] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNowMs(Date.now()), 100);
    return () => clearInterval(timer);
  }, []);

  const [header, claims, signature] = session.accessToken.split(".");
  const leftMs = Math.min(lifetimeMs, (session.expireTime ? timestampMs(session.expireTime) : 0) - nowMs);
  return (
    <div className="token">
      <p className="mono">
        {header}.<b>{claims}</b>.{signature}
      </p>
      <progress aria-label="Time left" max={lifetimeMs} value={Math.max(0, leftMs)} />
      <small className="muted">
        {leftMs > 0 ? `Expires in ${Math.ceil(leftMs / 1000)} s` : "Expired. The next call will renew it."}
      </small>
    </div>
  );
}
