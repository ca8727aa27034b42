// A client that knows nothing of translations or of a person's terms sends them back as they came, beside its edits.
import { LOCALES, type Locale } from "../core/locale.ts";
import type { Question } from "./extras.ts";
import { translationsAfter } from "./option-labels.ts";
import type { ServiceSettings } from "./service.ts";

const labelsOf = ({ translations }: Question): string =>
  JSON.stringify(LOCALES.map((locale) => translations?.[locale]?.optionLabels));

/** Labels that were left alone follow their options, and the terms of a person who is taken off go with them. */
export function resaved(before: ServiceSettings | undefined, sent: ServiceSettings): ServiceSettings {
  if (!before) return sent;
  const questions = sent.questions.map((question) => {
    const saved = before.questions.find(({ key }) => key === question.key);
    if (!saved || labelsOf(saved) !== labelsOf(question)) return question;
    return { ...question, translations: translationsAfter(saved.options, question) };
  });
  const hasLeft = (slug: string): boolean => before.staff.includes(slug) && !sent.staff.includes(slug);
  return { ...sent, questions, staffTerms: sent.staffTerms?.filter(({ staff }) => !hasLeft(staff)) };
}

/** By language, what a save makes of its category's translation, which the whole category shares. Null removes it. */
export function categoryRewording(
  before: ServiceSettings | undefined,
  { category, translations }: ServiceSettings,
): [Locale, string | null][] {
  if (!category) return [];
  const saved = before?.category === category ? before.translations : undefined;
  return LOCALES.flatMap((locale): [Locale, string | null][] => {
    const translation = translations?.[locale]?.category;
    return translation === saved?.[locale]?.category ? [] : [[locale, translation ?? null]];
  });
}
