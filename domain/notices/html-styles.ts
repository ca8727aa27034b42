// Some mail programs drop style sheets, so the light scheme is inline. The sheet only adds the dark one and a phone's margins.
import { mix, readableAccent, SCHEMES, type Scheme } from "../branding/accent.ts";

const NEUTRALS = {
  light: { page: "#f4f3f0", ink: "#1c2127", muted: "#565f6b", line: "#e2e1dc", onAccent: "#ffffff" },
  dark: { page: "#121419", ink: "#e9ebef", muted: "#a9b0bc", line: "#343945", onAccent: "#101627" },
};
const PANEL_SHARE = { light: 0.06, dark: 0.1 };

function coloursOf(chosen: string, scheme: Scheme) {
  const { page, ink, muted, line, onAccent } = NEUTRALS[scheme];
  const { surface } = SCHEMES[scheme];
  const accent = readableAccent(chosen, scheme);
  return {
    page: `background:${page};color:${ink}`,
    card: `background:${surface};color:${ink}`,
    panel: `background:${mix(surface, accent, PANEL_SHARE[scheme])}`,
    muted: `color:${muted}`,
    cell: `border-color:${line}`,
    label: `border-color:${line};color:${muted}`,
    ruled: `border-color:${accent}`,
    link: `color:${accent}`,
    button: `background:${accent};border-color:${accent};color:${onAccent}`,
    outlined: `border-color:${accent};color:${accent}`,
  };
}

type Role = keyof ReturnType<typeof coloursOf>;

export interface Styles {
  sheet: string;
  /** An element's `class` and `style`: its own layout, then its role's colours. */
  of(role: Role, layout?: string): string;
}

const PHONE =
  "@media (max-width:480px){.outer{padding:0!important}.inner{padding:24px 16px!important}.button,.outlined{display:block!important;margin-right:0!important;text-align:center}}";

export function stylesOf(accent: string): Styles {
  const light = coloursOf(accent, "light");
  const dark = Object.entries(coloursOf(accent, "dark")).map(
    ([role, colours]) => `.${role}{${colours.replaceAll(";", "!important;")}!important}`,
  );
  return {
    sheet: `${PHONE}@media (prefers-color-scheme:dark){${dark.join("")}}`,
    of: (role, layout) => `class="${role}" style="${layout ? `${layout};` : ""}${light[role]}"`,
  };
}
