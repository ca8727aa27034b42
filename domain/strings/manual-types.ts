import type { Locale } from "../core/locale.ts";
import type { ManualType } from "../handbook/vocabulary.ts";

/** Here and not with the pages' strings, since a search finds a manual by its kind in either language. */
export const MANUAL_TYPE_NAMES: Record<Locale, Record<ManualType, string>> = {
  en: {
    procedure: "Procedure",
    recipe: "Recipe",
    checklist: "Checklist",
    runbook: "Runbook",
    troubleshooting: "Troubleshooting",
  },
  ja: {
    procedure: "手順書",
    recipe: "レシピ",
    checklist: "チェックリスト",
    runbook: "対応手順",
    troubleshooting: "トラブル対応",
  },
};
