import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { CapturedMessage, Encoding } from "../../calls/call.ts";
import type { Method } from "../../messages/catalog.ts";
import { decode } from "../../messages/decode.ts";
import { formatBytes, formatMs } from "../format.ts";
import { Icon } from "../parts/icon.tsx";
import { Json, JsonPreview } from "../parts/json.tsx";

/** A larger message is decoded only when it is opened. In characters of base64. */
const PREVIEW_MAX = 20_000;

interface MessageRowProps {
  message: CapturedMessage;
  encoding: Encoding;
  method: Method | undefined;
  isOpen: boolean;
  onToggle(message: CapturedMessage, isOpen: boolean): void;
}

export function MessageRow({ message, encoding, method, isOpen, onToggle }: MessageRowProps): JSX.Element {
  const { direction, size, ms, data = "" } = message;
  const type = direction === "sent" ? method?.desc.input : method?.desc.output;
  const isDecoded = isOpen || data.length <= PREVIEW_MAX;

  // The same element again tells Preact that there is nothing to compare.
  return useMemo(() => {
    const { json, problem } = isDecoded ? decode(message, encoding, method) : {};
    return (
      <li class={`message ${direction}`}>
        <button type="button" aria-expanded={isOpen} onClick={() => onToggle(message, !isOpen)}>
          <Icon name="chevron" />
          <Icon name={direction} />
          <span class="unseen">{direction}</span>
          <span class="preview">
            {isOpen || json === undefined ? <b>{type?.name ?? "Message"}</b> : <JsonPreview value={json} />}
          </span>
          <span class="figure">{formatBytes(size)}</span>
          <span class="figure">+{formatMs(ms)}</span>
        </button>
        {isOpen && (
          <div class="message-body">
            {problem && <p class="note">{problem}</p>}
            {json !== undefined && <Json value={json} />}
          </div>
        )}
      </li>
    );
  }, [message, method?.desc, isOpen]);
}
