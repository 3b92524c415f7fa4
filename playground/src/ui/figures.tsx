import type { ReactNode } from "react";

/** A row of labelled values. One that is not known yet shows as a dash. */
export function Figures({ values }: { values: Record<string, string | number | undefined> }): ReactNode {
  return (
    <dl className="figures">
      {Object.entries(values).map(([label, value]) => (
        <div key={label}>
          <dt className="caption">{label}</dt>
          <dd className={value === undefined ? "muted" : undefined}>{value ?? "–"}</dd>
        </div>
      ))}
    </dl>
  );
}
