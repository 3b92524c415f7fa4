import type { ComponentChild, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Mistake } from "../../messages/parse.ts";
import { tokenize } from "../../messages/tokens.ts";
import { type Reader, useReader } from "../context.ts";

/** A longer request is drawn without colours, which would slow the typing down. */
const COLOURED_MAX = 50_000;

const LISTED_MISTAKES = 20;

interface EditorProps {
  text: string;
  mistakes: Mistake[];
  onChange(text: string): void;
}

/** A plain text area with clear letters, over a drawing of the same text that has colours, marks and masks. */
export function Editor({ text, mistakes, onChange }: EditorProps): JSX.Element {
  const reader = useReader();
  const area = useRef<HTMLTextAreaElement>(null);
  const drawing = useMemo(
    () => <pre aria-hidden="true">{draw(text, mistakes, reader)} </pre>,
    [text, mistakes, reader],
  );

  function select({ offset, length }: Mistake): void {
    area.current?.focus();
    area.current?.setSelectionRange(offset, offset + length);
  }

  return (
    <>
      <div class="editor">
        <div>
          {drawing}
          <textarea
            ref={area}
            aria-label="Request JSON"
            aria-invalid={mistakes.length > 0}
            aria-describedby="mistakes"
            autocapitalize="off"
            autocomplete="off"
            spellcheck={false}
            value={text}
            onInput={(event) => onChange(event.currentTarget.value)}
            onKeyDown={keepIndent}
          />
        </div>
      </div>
      <ul id="mistakes" class="mistakes" aria-label="Mistakes" aria-live="polite">
        {mistakes.slice(0, LISTED_MISTAKES).map((mistake, at) => (
          <li key={at}>
            <button type="button" onClick={() => select(mistake)}>
              <b>{mistake.path || `Line ${text.slice(0, mistake.offset).split("\n").length}`}</b> {mistake.message}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

function draw(text: string, mistakes: Mistake[], { catalog, isRevealed }: Reader): ComponentChild {
  const tokens = tokenize(text, catalog.redacted).map((token) =>
    // As wide as what it hides, so that the caret stays in its place.
    token.isSecret && !isRevealed ? { ...token, text: token.text.replace(/[^"]/g, "•") } : token,
  );
  if (text.length > COLOURED_MAX) return tokens.map((token) => token.text).join("");
  return tokens.map(({ kind, text, offset }) => {
    const isMarked = mistakes.some(
      (mistake) => mistake.offset < offset + text.length && offset < mistake.offset + mistake.length,
    );
    if (kind === "plain" && !isMarked) return text;
    return (
      <span key={offset} class={`json-${kind}${isMarked ? " marked" : ""}`}>
        {text}
      </span>
    );
  });
}

function keepIndent(event: KeyboardEvent): void {
  if (event.key !== "Enter" || event.ctrlKey || event.metaKey || event.isComposing) return;
  const { value, selectionStart } = event.target as HTMLTextAreaElement;
  const line = value.slice(0, selectionStart).split("\n").at(-1) ?? "";
  const indent = /^\s*/.exec(line) + (/[{[]$/.test(line) ? "  " : "");
  // The one way to insert text that Undo knows of.
  if (document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
}
