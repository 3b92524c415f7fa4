import type { ReactNode } from "react";
import { choices } from "../connection/choices.ts";
import { backends, type Settings } from "../connection/settings.ts";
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
      <div className="switches">
        <Switch label="Client" options={choices} value={settings.client} onChange={(client) => onChange({ client })} />
        <Switch
          label="Backend"
          options={backends}
          value={settings.backend}
          onChange={(backend) => onChange({ backend })}
        />
      </div>
    </header>
  );
}

interface SwitchProps<Value extends string> {
  label: string;
  options: Record<Value, { name: string }>;
  value: Value;
  onChange(value: Value): void;
}

function Switch<Value extends string>({ label, options, value, onChange }: SwitchProps<Value>): ReactNode {
  return (
    <div className="switch" role="radiogroup" aria-label={label}>
      <span className="caption">{label}</span>
      <div>
        {(Object.keys(options) as Value[]).map((option) => (
          <label key={option}>
            <input type="radio" name={label} checked={option === value} onChange={() => onChange(option)} />
            {options[option].name}
          </label>
        ))}
      </div>
    </div>
  );
}
