// Any colour may be chosen. It is darkened for the light scheme and lightened for the dark one until it reads.
import { hexOf } from "./logo.ts";

export type Scheme = "light" | "dark";

/** WCAG AA for text is 4.5; the rest allows for a browser's rounding. */
const LEAST_CONTRAST = 4.6;
const STEPS = 100;

/** As in web/ui/base.css. `grounds` are the colours that the accent is seen against, a button's label included. */
export const SCHEMES = {
  light: { towards: "#000000", surface: "#ffffff", softShare: 0.1, grounds: ["#f7f6f3", "#efeee9", "#ffffff"] },
  dark: { towards: "#ffffff", surface: "#1a1d24", softShare: 0.15, grounds: ["#121419", "#242831", "#101627"] },
};

export const USUAL_ACCENT = "#2b4c9b";

/** `#rrggbb` from three or six hex digits in any case, with or without the `#`. */
export function readColour(typed: string): string | null {
  const digits = /^#?((?:[\da-f]{3}){1,2})$/.exec(typed.trim().toLowerCase())?.[1];
  if (!digits) return null;
  return `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
}

const channelOf = (colour: string, index: number): number =>
  Number.parseInt(colour.slice(1 + 2 * index, 3 + 2 * index), 16);

export function mix(base: string, added: string, share: number): string {
  const blend = (index: number): number => channelOf(base, index) * (1 - share) + channelOf(added, index) * share;
  return `#${hexOf([0, 1, 2].map(blend).map(Math.round))}`;
}

function luminanceOf(colour: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const level = channelOf(colour, index) / 255;
    return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  }, 0);
}

export function contrastOf(first: string, second: string): number {
  const ratio = (luminanceOf(first) + 0.05) / (luminanceOf(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** The colour itself where it reads, otherwise the nearest shade or tint that does. */
export function readableAccent(colour: string, scheme: Scheme): string {
  const { towards, surface, softShare, grounds } = SCHEMES[scheme];
  for (let step = 0; step < STEPS; step++) {
    const accent = mix(colour, towards, step / STEPS);
    const soft = mix(surface, accent, softShare);
    if ([surface, soft, ...grounds].every((ground) => contrastOf(accent, ground) >= LEAST_CONTRAST)) return accent;
  }
  return towards;
}

export const themePath = (colour: string): string => `/theme/${colour.slice(1)}.css`;

export const themeOf = (colour: string): string =>
  `html:root{--accent:${readableAccent(colour, "light")}}` +
  `@media (prefers-color-scheme:dark){html:root{--accent:${readableAccent(colour, "dark")}}}`;
