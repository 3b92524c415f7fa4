import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Call } from "../../calls/call.ts";
import type { Method } from "../../messages/catalog.ts";
import { maskText } from "../../messages/credentials.ts";
import { errorDetails } from "../../messages/decode.ts";
import { useReader } from "../context.ts";
import { formatBytes, formatCount, formatMs, statusName, statusTone, wireNames } from "../format.ts";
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
        <Metadata call={call} />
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
    Wire: wireNames[call.wire],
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

function Failure({ call, method }: CallViewProps): JSX.Element {
  const { catalog, isRevealed } = useReader();
  const details = useMemo(() => errorDetails(call, (method?.service ?? catalog).registry()), [call, catalog]);
  const message = call.outcome?.message || "The server gave no message.";
  return (
    <section class={`failure ${statusTone(call)}`} aria-label="Error">
      <p>
        <b>
          {statusName(call)} ({call.outcome?.code})
        </b>
        {isRevealed ? message : maskText(message, call.requestHeader)}
      </p>
      {details.map((detail, at) => (
        <div key={at} class="card">
          <Json value={detail} />
        </div>
      ))}
    </section>
  );
}
