// A translation's `optionLabels` go with a choice's options by position, so they must follow every edit of those.
import { LOCALES } from "../core/locale.ts";
import type { Problem } from "../core/refusal.ts";
import type { Question } from "./extras.ts";

/** An option keeps its label wherever it moves, and so does one that is reworded in its place. */
function realigned(labels: string[], before: string[], after: string[]): string[] {
  return after.map((option, at) => {
    const isReworded = !before.includes(option) && !after.includes(before[at] ?? option);
    return labels[isReworded ? at : before.indexOf(option)] ?? "";
  });
}

/** The question's translations, with the labels that were given for `before` put in the order of its own options. */
export function translationsAfter(before: string[], { options, translations }: Question): Question["translations"] {
  if (!translations) return undefined;
  const languages = Object.entries(translations).map(([locale, words]) => [
    locale,
    words.optionLabels ? { ...words, optionLabels: realigned(words.optionLabels, before, options) } : words,
  ]);
  return Object.fromEntries(languages);
}

export const optionLabelProblems = (questions: readonly Question[]): Problem[] =>
  questions.flatMap(({ options, translations }, index) =>
    LOCALES.flatMap((locale): Problem[] => {
      const labels = translations?.[locale]?.optionLabels;
      const field = `questions/${index}/translations/${locale}/optionLabels`;
      if (!labels) return [];
      if (labels.length !== options.length) return [{ reason: "label_for_each_option", field }];
      // A guest could not tell two options apart that read the same.
      const shown = options.map((option, at) => labels[at] || option);
      return labels.flatMap((label, at): Problem[] => {
        const isRepeated = shown.some((other, place) => other === label && (place < at || !labels[place]));
        return isRepeated ? [{ reason: "repeated", field: `${field}/${at}` }] : [];
      });
    }),
  );
