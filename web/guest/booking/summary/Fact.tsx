import type { ComponentChildren, JSX } from "preact";
import "./Appointment.css";

// Apart from `Icon`, whose drawings count towards the first screen's budget.
const PATHS = {
  calendar:
    "M5 4.5h10a1.5 1.5 0 0 1 1.5 1.5v9a1.5 1.5 0 0 1-1.5 1.5H5A1.5 1.5 0 0 1 3.5 15V6A1.5 1.5 0 0 1 5 4.5M3.5 8.5h13M7 3v3m6-3v3",
  pin: "M10 17.5s5.5-4.7 5.5-9.3a5.5 5.5 0 0 0-11 0c0 4.6 5.5 9.3 5.5 9.3M10 6.3a1.9 1.9 0 1 0 0 3.8a1.9 1.9 0 0 0 0-3.8",
  video:
    "M4 5.5h7.5A1.5 1.5 0 0 1 13 7v6a1.5 1.5 0 0 1-1.5 1.5H4A1.5 1.5 0 0 1 2.5 13V7A1.5 1.5 0 0 1 4 5.5M13 9l4.5-2.5v7L13 11",
  phone:
    "M4.5 3h2.7l1.3 3.6-1.8 1.3a9.5 9.5 0 0 0 5.4 5.4l1.3-1.8 3.6 1.3v2.7a1.5 1.5 0 0 1-1.6 1.5A13.3 13.3 0 0 1 3 4.6 1.5 1.5 0 0 1 4.5 3",
  person: "M10 3.5a3 3 0 1 0 0 6a3 3 0 0 0 0-6M4 16.5c.5-2.8 2.9-4.2 6-4.2s5.5 1.4 6 4.2",
  tag: "M3.5 3.5h6l7 7-6 6-7-7zM7 7h.01",
};

interface Props {
  icon: keyof typeof PATHS;
  /** What the icon says, for those who cannot see it. */
  label: string;
  children: ComponentChildren;
}

/** A row of a `<dl class="facts">`. */
export function Fact({ icon, label, children }: Props): JSX.Element {
  return (
    <div>
      <dt>
        <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
          <path d={PATHS[icon]} />
        </svg>
        <span class="visually-hidden">{label}</span>
      </dt>
      <dd>{children}</dd>
    </div>
  );
}
