import type { JSX } from "preact";
import "./Timeline.css";

export interface Stop {
  title: string;
  lines: string[];
  /** Small print, such as when it happened. */
  aside?: string;
}

/** What has happened to a booking, oldest first, drawn like the stops of a railway line. */
export function Timeline({ stops }: { stops: Stop[] }): JSX.Element {
  return (
    <ol class="timeline">
      {stops.map(({ title, lines, aside }, index) => (
        <li key={index}>
          <strong>{title}</strong>
          {lines.map((line) => (
            <p key={line} class="small">
              {line}
            </p>
          ))}
          {aside && <p class="muted small">{aside}</p>}
        </li>
      ))}
    </ol>
  );
}
