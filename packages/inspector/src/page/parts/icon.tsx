import type { JSX } from "preact";

const paths = {
  back: "M10 3 5 8l5 5",
  chevron: "m6 4 4 4-4 4",
  check: "m3 8.5 3.5 3.5L13 4.5",
  close: "m4 4 8 8m0-8-8 8",
  copy: "M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3",
  edit: "m2.5 13.5.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8zM9.5 4 12 6.5",
  eye: "M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM6 8a2 2 0 1 0 4 0 2 2 0 0 0-4 0",
  lanes: "M2 4h7m3 0h2M2 8h2m3 0h7M2 12h9",
  pause: "M5.5 3.5v9m5-9v9",
  play: "M4.5 3v10l8-5z",
  plus: "M8 3v10M3 8h10",
  received: "M8 3v10M4 9l4 4 4-4",
  replay: "M2.5 2.5V6H6M2.8 6A5.5 5.5 0 1 1 2.7 9.5",
  search: "M2.5 7a4.5 4.5 0 1 0 9 0 4.5 4.5 0 0 0-9 0m8 3.5 3 3",
  sent: "M8 13V3M4 7l4-4 4 4",
  trash: "M2.5 4.5h11M6 4.5v-2h4v2m-6 0 .6 9h6.8l.6-9",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
