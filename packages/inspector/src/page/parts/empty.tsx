import type { ComponentChildren, JSX } from "preact";
import { Icon, type IconName } from "./icon.tsx";

interface EmptyProps {
  /** Without one, it shows that something is loading. */
  icon?: IconName;
  title: string;
  children?: ComponentChildren;
}

/** What stands in a pane that has nothing to show. */
export function Empty({ icon, title, children }: EmptyProps): JSX.Element {
  return (
    <div class="empty">
      <span class="emblem">{icon ? <Icon name={icon} /> : <span class="spinner" />}</span>
      <h2>{title}</h2>
      {children}
    </div>
  );
}
