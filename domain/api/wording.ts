import type { Locale } from "../core/locale.ts";
import type { ErrorCode, Problem } from "../core/refusal.ts";
import * as en from "../core/strings/en.ts";
import * as ja from "../core/strings/ja.ts";
import { fill } from "../core/text/fill.ts";

interface Wording {
  titles: typeof en.titles;
  reasons: typeof en.reasons;
  /** By placeholder, the words that stand for its values. */
  terms?: Record<string, Record<string, string>>;
}

export const WORDINGS: Record<Locale, Wording> = { en, ja };

export const titleOf = (code: ErrorCode, locale: Locale): string => WORDINGS[locale].titles[code];

/** A problem as a sentence. */
export function detailOf({ reason, values = {} }: Problem, locale: Locale): string {
  const { reasons, terms } = WORDINGS[locale];
  const worded = Object.entries(values).map(([name, value]) => [name, terms?.[name]?.[value] ?? value]);
  return fill(reasons[reason], Object.fromEntries(worded));
}
