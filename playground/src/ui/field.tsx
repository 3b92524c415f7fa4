import { type ComponentProps, type ReactNode, useId } from "react";

type ControlProps = Pick<ComponentProps<"input">, "id" | "aria-invalid" | "aria-describedby">;

interface FieldProps {
  label: string;
  hint?: string;
  error?: string;
  children(props: ControlProps): ReactNode;
}

/** A form control with its label, and below it a hint or an error. */
export function Field({ label, hint, error, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, "aria-invalid": Boolean(error), "aria-describedby": `${id}-note` })}
      <small id={`${id}-note`} className={error ? "reason" : "muted"}>
        {error ?? hint}
      </small>
    </div>
  );
}
