import type { ReactNode } from "react";

interface PlaceholderProps {
  title: string;
  busy?: boolean;
  children?: ReactNode;
}

/** Stands in for a demo that cannot run, and says why. */
export function Placeholder({ title, busy, children }: PlaceholderProps): ReactNode {
  return (
    <div className="card placeholder" aria-busy={busy}>
      <h2>{title}</h2>
      {children}
    </div>
  );
}
