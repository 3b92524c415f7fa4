import type { JSX } from "preact";
import { type Call, isFromServer } from "../../calls/call.ts";
import { callAsCode } from "../../snippets/call-code.ts";
import { callAsMock } from "../../snippets/mock-code.ts";
import { CallView } from "../call/call-view.tsx";
import { useReader } from "../context.ts";
import { Kind } from "../parts/badges.tsx";
import { CopyButton } from "../parts/copy-button.tsx";
import { Icon } from "../parts/icon.tsx";

interface CallDetailProps {
  call: Call;
  onExplore(call: Call, sendsAtOnce: boolean): void;
}

export function CallDetail({ call, onExplore }: CallDetailProps): JSX.Element {
  const { catalog } = useReader();
  const method = catalog.findMethod(call.method);
  const captured = method && { call, method, catalog };
  const [service, name] = call.method.split("/");
  return (
    <>
      <div class="heading">
        <div>
          <h2>
            {name} {method && <Kind method={method.desc} />}
          </h2>
          <p class="quiet">
            {service}
            {isFromServer(call) && " · from the server"}
          </p>
        </div>
        {captured && (
          <div class="actions">
            <button type="button" onClick={() => onExplore(call, true)}>
              <Icon name="replay" /> Replay
            </button>
            <button type="button" onClick={() => onExplore(call, false)}>
              <Icon name="edit" /> Edit
            </button>
            <CopyButton label="Copy as code" text={() => callAsCode(captured, location.origin)} />
            <CopyButton label="Copy as mock" text={() => callAsMock(captured)} />
          </div>
        )}
      </div>
      <CallView key={call.id} call={call} method={method} />
    </>
  );
}
