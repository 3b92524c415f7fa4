import { type ReactNode, useId } from "react";

interface SliderProps {
  label: string;
  unit: string;
  range: [min: number, max: number, step: number];
  value: number;
  onChange(value: number): void;
}

export function Slider({ label, unit, range: [min, max, step], value, onChange }: SliderProps): ReactNode {
  const id = useId();
  return (
    <div className="slider">
      <label htmlFor={id}>{label}</label>
      <span className="mono">{`${value} ${unit}`}</span>
      <input id={id} type="range" {...{ min, max, step, value }} onChange={(e) => onChange(e.target.valueAsNumber)} />
    </div>
  );
}
