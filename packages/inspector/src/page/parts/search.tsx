import type { JSX } from "preact";
import { Icon } from "./icon.tsx";

interface SearchProps {
  label: string;
  value: string;
  onChange(value: string): void;
}

export function Search({ label, value, onChange }: SearchProps): JSX.Element {
  return (
    <div class="search-box">
      <Icon name="search" />
      <input
        type="search"
        aria-label={label}
        aria-keyshortcuts="/"
        placeholder={label}
        spellcheck={false}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  );
}

/** Whether `text` holds every word of `query`, and none of those that have a minus before them. */
export function matches(query: string, text: string): boolean {
  const lower = text.toLowerCase();
  // A short word counts only where one begins, or "ok" would find every book.
  const starts = ` ${text.replace(/(?<=[a-z])(?=[A-Z])|[./]/g, " ").toLowerCase()}`;
  const has = (word: string): boolean =>
    /^[a-z]{1,3}$/.test(word) ? starts.includes(` ${word}`) : lower.includes(word);
  const words = query.toLowerCase().split(/\s+/);
  return words.every((word) => (word.startsWith("-") ? word === "-" || !has(word.slice(1)) : has(word)));
}
