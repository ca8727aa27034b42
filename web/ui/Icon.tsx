import type { JSX } from "preact";

const RING = "M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15";

const PATHS = {
  left: "M12 5l-5 5 5 5",
  right: "M8 5l5 5-5 5",
  check: "M4.5 10.5l3.5 3.5 7.5-8",
  cross: "M5.5 5.5l9 9m0-9l-9 9",
  clock: `${RING}M10 6v4l2.5 2`,
  barred: `${RING}M5 5l10 10`,
  dash: "M5 10h10",
  plus: "M5 10h10M10 5v10",
  down: "M6 8l4 4 4-4",
  globe: `${RING}c-4 4-4 11 0 15c4-4 4-11 0-15M2.5 10h15`,
};

export type IconName = keyof typeof PATHS;

/** Decoration only: words go beside it. */
export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={name === "down" ? "icon down" : "icon"} viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
