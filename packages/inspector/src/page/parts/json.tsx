import type { JsonValue } from "@bufbuild/protobuf";
import type { ComponentChild, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { MASK } from "../../messages/credentials.ts";
import { tokenize } from "../../messages/tokens.ts";
import { type Reader, useReader } from "../context.ts";
import { formatCount } from "../format.ts";

/** How much of a message is drawn at first. Each click draws four times as much. */
const FIRST_CHARACTERS = 20_000;

const PREVIEW_CHARACTERS = 200;

/** The first `limit` characters of JSON in colour. The cut is made after the credentials have been found. */
function highlight(text: string, limit: number, { catalog, isRevealed }: Reader): ComponentChild[] {
  return tokenize(text.slice(0, limit + 4096), catalog.redacted)
    .filter(({ offset }) => offset < limit)
    .map(({ kind, text, offset, isSecret }) => {
      const isMasked = isSecret && !isRevealed;
      if (kind === "plain") return text;
      return (
        <span key={offset} class={isMasked ? "masked" : `json-${kind}`}>
          {isMasked ? MASK : text.slice(0, limit - offset)}
        </span>
      );
    });
}

export function Json({ value }: { value: JsonValue }): JSX.Element {
  const reader = useReader();
  const [limit, setLimit] = useState(FIRST_CHARACTERS);
  const text = useMemo(() => JSON.stringify(value, null, 2), [value]);
  const drawn = useMemo(() => <pre class="json">{highlight(text, limit, reader)}</pre>, [text, limit, reader]);
  return (
    <>
      {drawn}
      {text.length > limit && (
        <button type="button" class="link" onClick={() => setLimit(limit * 4)}>
          Show more ({formatCount(text.length - limit, "character")} left)
        </button>
      )}
    </>
  );
}

/** The start of a message on one line. */
export function JsonPreview({ value }: { value: JsonValue }): JSX.Element {
  const text = JSON.stringify(value, null, 1).replace(/\n */g, " ");
  return <>{highlight(text, PREVIEW_CHARACTERS, useReader())}</>;
}
