import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Icon } from "./icon.tsx";

interface SplitProps {
  class: string;
  list: ComponentChildren;
  /** What the list is of, such as "Calls". */
  listName: string;
  detailName: string;
  /** Which of the two panes a narrow screen shows. */
  showsDetail: boolean;
  onBack(): void;
  children: ComponentChildren;
}

/** A list beside what is chosen in it. */
export function Split({
  class: name,
  list,
  listName,
  detailName,
  showsDetail,
  onBack,
  children,
}: SplitProps): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const before = useRef(showsDetail);

  // On a narrow screen the pane that had the focus has just gone.
  useEffect(() => {
    const hasChanged = before.current !== showsDetail;
    before.current = showsDetail;
    if (!hasChanged || !matchMedia("(max-width: 760px)").matches) return;
    root.current?.querySelector<HTMLElement>(showsDetail ? ".detail" : "[role=listbox], .list a")?.focus();
  }, [showsDetail]);

  return (
    <div ref={root} class={`split ${name} ${showsDetail ? "shows-detail" : "shows-list"}`}>
      <div class="list">{list}</div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a pane that scrolls has to take the keyboard */}
      <section class="detail scroll" aria-label={detailName} tabIndex={0}>
        <button type="button" class="link narrow-only" onClick={onBack}>
          <Icon name="back" /> {listName}
        </button>
        {children}
      </section>
    </div>
  );
}
