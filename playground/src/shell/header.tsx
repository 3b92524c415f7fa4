import type { ReactNode } from "react";
import { backendNames, clientNames, type Settings } from "../connection/settings.ts";
import logo from "./logo.svg";

interface HeaderProps {
  settings: Settings;
  onChange(part: Partial<Settings>): void;
}

export function Header({ settings, onChange }: HeaderProps): ReactNode {
  return (
    <header className="header">
      <p className="brand">
        <img src={logo} alt="" width={28} height={28} />
        <strong>protolane</strong> playground
      </p>
      {import.meta.env.DEV && (
        <a href="/__protolane/" target="_blank" rel="noreferrer">
          Inspector
        </a>
      )}
      <Switch label="Client" names={clientNames} value={settings.client} onChange={(client) => onChange({ client })} />
      <Switch
        label="Backend"
        names={backendNames}
        value={settings.backend}
        onChange={(backend) => onChange({ backend })}
      />
    </header>
  );
}

interface SwitchProps<Value extends string> {
  label: string;
  names: Record<Value, string>;
  value: Value;
  onChange(value: Value): void;
}

function Switch<Value extends string>({ label, names, value, onChange }: SwitchProps<Value>): ReactNode {
  return (
    <div className="switch" role="radiogroup" aria-label={label}>
      <span className="caption">{label}</span>
      <div>
        {(Object.keys(names) as Value[]).map((option) => (
          <label key={option}>
            <input type="radio" name={label} checked={option === value} onChange={() => onChange(option)} />
            {names[option]}
          </label>
        ))}
      </div>
    </div>
  );
}
