import type { ReactNode } from "react";
import { type Demo, demos } from "../demos/catalogue.ts";

/** The demos, as stops on a line. */
export function Lane({ current }: { current: Demo }): ReactNode {
  return (
    <nav className="lane" aria-label="Demos">
      {demos.map((demo) => (
        <a
          key={demo.id}
          href={`#/${demo.id}`}
          aria-current={demo === current ? "page" : undefined}
          ref={demo === current ? centre : undefined}
        >
          <strong>{demo.label}</strong> <small>{demo.topic}</small>
        </a>
      ))}
    </nav>
  );
}

/** On a phone the line is wider than the screen. */
function centre(stop: HTMLElement | null): void {
  stop?.parentElement?.scrollTo({ left: stop.offsetLeft - (innerWidth - stop.offsetWidth) / 2 });
}
