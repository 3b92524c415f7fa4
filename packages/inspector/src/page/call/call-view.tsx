import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Call } from "../../calls/call.ts";
import type { Method } from "../../messages/catalog.ts";
import { errorDetails } from "../../messages/decode.ts";
import { maskedMessage, maskedPath } from "../../messages/masked-path.ts";
import { useReader } from "../context.ts";
import { formatBytes, formatCount, formatMs, formatProtocol, statusName, statusTone, wireNames } from "../format.ts";
import { Status } from "../parts/badges.tsx";
import { Icon } from "../parts/icon.tsx";
import { Json } from "../parts/json.tsx";
import { usePause } from "../parts/use-pause.ts";
import { Messages } from "./messages.tsx";
import { Metadata } from "./metadata.tsx";

interface CallViewProps {
  call: Call;
  method: Method | undefined;
  knowsRequest?: boolean;
}

/** All that is known of one call, in Traffic and in Explore alike. */
export function CallView({ call, method, knowsRequest }: CallViewProps): JSX.Element {
  const [tab, setTab] = useState("Messages");
  const { value: held, isPaused, pause } = usePause(call, () => ({ ...call, messages: [...call.messages] }));
  return (
    <>
      <Facts call={call} />
      <RequestLine call={call} method={method} />
      {call.outcome && call.outcome.code !== 0 && <Failure call={call} method={method} />}
      <div class="tabs within">
        {["Messages", "Metadata"].map((name) => (
          <button key={name} type="button" aria-pressed={name === tab} onClick={() => setTab(name)}>
            {name}
          </button>
        ))}
        {tab === "Messages" && (isPaused || !call.outcome) && (
          <button type="button" class="link" onClick={() => pause(!isPaused)}>
            <Icon name={isPaused ? "play" : "pause"} />
            {isPaused ? "Resume" : "Pause"} <span class="unseen">messages</span>
          </button>
        )}
      </div>
      {tab === "Messages" ? (
        <Messages call={held} method={method} knowsRequest={knowsRequest} />
      ) : (
        <Metadata call={call} method={method} />
      )}
    </>
  );
}

function Facts({ call }: { call: Call }): JSX.Element {
  const facts = {
    Status: <Status call={call} />,
    Duration: call.outcome ? formatMs(call.outcome.ms) : "still open",
    Headers: call.headerMs === undefined ? "none" : `+${formatMs(call.headerMs)}`,
    [`${formatCount(call.sent.count)} sent`]: formatBytes(call.sent.bytes),
    [`${formatCount(call.received.count)} received`]: formatBytes(call.received.bytes),
    Protocol: formatProtocol(call),
    ...(call.protocol === "grpc-web" && { Wire: wireNames[call.wire] }),
  };
  return (
    <dl class="facts">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function RequestLine({ call, method }: CallViewProps): JSX.Element | null {
  const { catalog, isRevealed } = useReader();
  if (!call.http) return null;
  return (
    <p class="request-line">
      <b>{call.http.verb}</b> {isRevealed ? call.http.path : maskedPath(call, method, catalog.redacted)}
    </p>
  );
}

function Failure({ call, method }: CallViewProps): JSX.Element {
  const { catalog, isRevealed } = useReader();
  const details = useMemo(() => errorDetails(call, (method?.service ?? catalog).registry()), [call, catalog]);
  const message = isRevealed ? call.outcome?.message : maskedMessage(call, method, catalog.redacted);
  return (
    <section class={`failure ${statusTone(call)}`} aria-label="Error">
      <p>
        <b>
          {statusName(call)} ({call.outcome?.code})
        </b>
        {message || "The server gave no message."}
      </p>
      {details.map((detail, at) => (
        <div key={at} class="card">
          <Json value={detail} />
        </div>
      ))}
    </section>
  );
}
