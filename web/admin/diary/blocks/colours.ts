import type { CSSProperties } from "preact";
import type { Block, CalendarView } from "../../../../domain/diary/routes.ts";

/** Neighbours are far apart on the wheel, so a few services get the most different ones. */
const HUES = [255, 150, 65, 325, 200, 20, 105, 290, 175, 355, 228, 42];

/** After twelve services the hues come round again, paler. */
export const tintOf = (colour: number): CSSProperties => ({
  "--hue": HUES[colour % HUES.length],
  "--vivid": Math.floor(colour / HUES.length) % 2 === 0 ? 1 : 0.45,
});

export const tintOfBlock = ({ service }: Block, { services }: CalendarView): CSSProperties =>
  tintOf(services.find(({ slug }) => slug === service)?.colour ?? 0);
