import type { JSX } from "preact";

const RING = "M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15";
const PERSON = "M8 3.5a3 3 0 1 0 0 6a3 3 0 0 0 0-6M2.5 17c0-3 2.5-4.5 5.5-4.5s5.5 1.5 5.5 4.5";
const NOTE = "M2 5h16v10H2z";

const PATHS = {
  arrived: `${PERSON}M13 8l2 2 3.5-4`,
  noShow: `${PERSON}M14 5.5l4 4m0-4l-4 4`,
  paid: `${NOTE}M7 10l2.25 2.25L13 8`,
  owing: `${NOTE}M10 7.75v2m0 2.5v.1`,
  refund: "M7 4L3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8",
  plan: "M2 5h16v3a2 2 0 0 0 0 4v3H2v-3a2 2 0 0 0 0-4zM12.5 5v10",
  alert: "M10 3l7.75 13.5H2.25zM10 8.25v3.5m0 2.25v.1",
  stranded: `${RING}M5 5l10 10`,
  request: `${RING}M7.9 8a2.1 2.1 0 1 1 3.2 1.8c-.7.4-1.1.8-1.1 1.5m0 2.5v.1`,
  held: `${RING}M10 6v4l2.5 2`,
  online: `${RING}M2.5 10h15M10 2.5c-4 4-4 11 0 15c4-4 4-11 0-15`,
  waiting: "M5.5 3h9M5.5 17h9M6.5 3c0 5 7 9 7 14M13.5 3c0 5-7 9-7 14",
  changed: "M10 2.5l2 5.5 5.5 2-5.5 2-2 5.5-2-5.5-5.5-2 5.5-2z",
  visit: "M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9",
  away: `${PERSON}M13.5 7.5h5`,
  shift: "M3 4.5h14V17H3zM6.5 2.5v3m7-3v3M10 8v3.25l2.25 1.5",
  history: "M3 10a7 7 0 1 0 2.2-5.1L3 7m0-3.5V7h3.5M10 6.5V10l2.5 1.75",
  search: "M9 3.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11M13 13l4 4",
  plus: "M10 4.5v11M4.5 10h11",
};

/** Decoration only: words go beside it. These are not among the shared icons, which every guest downloads. */
export function Glyph({ name }: { name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
