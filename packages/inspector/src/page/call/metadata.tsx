import type { JSX } from "preact";
import type { Call, Fields } from "../../calls/call.ts";
import type { Method } from "../../messages/catalog.ts";
import { isSecretHeader, MASK, maskText } from "../../messages/credentials.ts";
import { maskedPath } from "../../messages/masked-path.ts";
import { useReader } from "../context.ts";
import { formatClock } from "../format.ts";

export function Metadata({ call, method }: { call: Call; method: Method | undefined }): JSX.Element {
  const { catalog, isRevealed } = useReader();
  const path = (isRevealed && call.http?.path) || maskedPath(call, method, catalog.redacted);
  const blocks: [string, Fields | undefined][] = [
    ["Call", Object.entries({ URL: call.baseUrl + path, From: call.source, At: formatClock(call.startedAt) })],
    ["Request metadata", call.requestHeader],
    ["Response headers", call.responseHeader],
    ["Trailers", call.trailer],
  ];

  function shown(field: Fields[number]): JSX.Element | string {
    if (isRevealed) return field[1];
    // A server may echo a credential under any name.
    return isSecretHeader(field) ? <span class="masked">{MASK}</span> : maskText(field[1], call.requestHeader);
  }

  return (
    <>
      {blocks.map(([title, fields = []]) => (
        <section key={title} aria-label={title}>
          <h3>{title}</h3>
          {fields.length === 0 ? (
            <p class="note">None{!call.outcome && " yet"}.</p>
          ) : (
            <dl class="fields card">
              {fields.map((field, at) => (
                <div key={at}>
                  <dt>{field[0]}</dt>
                  <dd>{shown(field)}</dd>
                </div>
              ))}
            </dl>
          )}
        </section>
      ))}
    </>
  );
}
