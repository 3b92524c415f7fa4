import type { DescMethod } from "@bufbuild/protobuf";
import type { JSX } from "preact";
import type { Fields } from "../../calls/call.ts";
import { baseUrlMistake, type Draft, deadlineMistake, metadataMistake } from "../../explore/draft.ts";
import { isSecretHeader } from "../../messages/credentials.ts";
import { useReader } from "../context.ts";
import { Icon } from "../parts/icon.tsx";
import { TransportSettings } from "./transport-settings.tsx";

interface CallSettingsProps {
  draft: Required<Draft>;
  method: DescMethod;
  onChange(changes: Draft): void;
}

const plainText = { spellcheck: false, autocomplete: "off", autocapitalize: "off" } as const;

export function CallSettings({ draft, method, onChange }: CallSettingsProps): JSX.Element {
  const [urlFault, deadlineFault] = [baseUrlMistake(draft.baseUrl), deadlineMistake(draft.deadline)];
  return (
    <>
      <div class="settings">
        <label>
          Base URL
          <input
            {...plainText}
            value={draft.baseUrl}
            aria-invalid={Boolean(urlFault)}
            onInput={(event) => onChange({ baseUrl: event.currentTarget.value })}
          />
        </label>
        <label>
          Deadline (ms)
          <input
            {...plainText}
            inputMode="decimal"
            placeholder="none"
            value={draft.deadline}
            aria-invalid={Boolean(deadlineFault)}
            onInput={(event) => onChange({ deadline: event.currentTarget.value })}
          />
        </label>
      </div>
      <Fault text={urlFault} />
      <Fault text={deadlineFault} />
      <TransportSettings transport={draft} method={method} onChange={onChange} />
    </>
  );
}

export function MetadataEditor({
  metadata,
  onChange,
}: {
  metadata: Fields;
  onChange(next: Fields): void;
}): JSX.Element {
  const { isRevealed } = useReader();
  // Typing in the blank line at the end adds a field.
  const lines: Fields = [...metadata, ["", ""]];
  const set = (at: number, field: Fields[number]): void => onChange(metadata.toSpliced(at, 1, field));

  return (
    <fieldset class="metadata">
      <legend>Metadata</legend>
      {lines.map(([name, value], at) => {
        const isSecret = isSecretHeader([name, value]);
        const fault = metadataMistake([name, value]);
        return (
          <div key={at}>
            <input
              {...plainText}
              aria-label={`Name ${at + 1}`}
              aria-invalid={Boolean(fault)}
              placeholder="name"
              value={name}
              onInput={(event) => set(at, [event.currentTarget.value.trim(), value])}
            />
            {/* Not a password field, which the browser would offer to save. */}
            <input
              {...plainText}
              class={isSecret && value && !isRevealed ? "dotted" : undefined}
              aria-label={`Value ${at + 1}`}
              placeholder={isSecret ? "credential, never saved" : "value"}
              value={value}
              onInput={(event) => set(at, [name, event.currentTarget.value])}
            />
            <button
              type="button"
              class="link"
              disabled={at === metadata.length}
              onClick={() => onChange(metadata.toSpliced(at, 1))}
            >
              <Icon name="close" />
              <span class="unseen">Remove line {at + 1}</span>
            </button>
            <Fault text={fault} />
          </div>
        );
      })}
    </fieldset>
  );
}

function Fault({ text }: { text: string | undefined }): JSX.Element | null {
  if (!text) return null;
  return (
    <p class="mistake" role="alert">
      {text}
    </p>
  );
}
