// Every text of a service that a guest reads, in one list, wherever its translations are kept.
import type { Question } from "../../../../domain/catalog/extras.ts";
import type { ServiceSettings } from "../../../../domain/catalog/service.ts";
import type { Translations } from "../../../../domain/catalog/translations.ts";
import { isAtVenue } from "../../../../domain/catalog/vocabulary.ts";
import { LOCALES, type Locale } from "../../../../domain/core/locale.ts";
import { withTranslation } from "../../editing/languages.ts";
import { services } from "./strings.ts";

type Edit = Partial<ServiceSettings>;

export interface ServiceText {
  /** The same in every version of the service. */
  id: string;
  label: string;
  original: string;
  isLong?: boolean;
  /** Where a translation stands in the request. */
  pathIn: (locale: Locale) => string;
  translationIn: (locale: Locale) => string;
  translate: (locale: Locale, typed: string) => Edit;
}

/** The service itself, or a part of it that has translations of its own. */
interface Owner<Words> {
  id: string;
  path: string;
  translations: Translations<Words> | undefined;
  edit: (translations: Translations<Words> | undefined) => Edit;
}

const textOf = <Key extends string, Words extends Record<Key, string>>(
  { id, path, translations, edit }: Owner<Words>,
  key: Key,
  label: string,
  original = "",
): ServiceText => ({
  id: `${id}/${key}`,
  label,
  original,
  pathIn: (locale) => `${path}translations/${locale}/${key}`,
  translationIn: (locale) => translations?.[locale]?.[key] ?? "",
  translate: (locale, typed) => edit(withTranslation(translations, locale, key, typed as Words[Key])),
});

function questionTexts(questions: Question[], question: Question, index: number): ServiceText[] {
  const { key, type, options, translations } = question;
  const title = services.questions.numbered(index + 1);
  const owner: Owner<{ label: string; optionLabels: string[] }> = {
    id: `questions/${key}`,
    path: `questions/${index}/`,
    translations,
    edit: (edited) => ({ questions: questions.with(index, { ...question, translations: edited }) }),
  };
  const labelsIn = (locale: Locale): string[] =>
    options.map((_, at) => translations?.[locale]?.optionLabels?.[at] ?? "");
  const choices = options.map(
    (original, at): ServiceText => ({
      id: `${owner.id}/options/${original}`,
      label: services.translations.option(title, at + 1),
      original,
      pathIn: (locale) => `${owner.path}translations/${locale}/optionLabels/${at}`,
      translationIn: (locale) => labelsIn(locale)[at] ?? "",
      translate(locale, typed) {
        const labels = labelsIn(locale).with(at, typed);
        return owner.edit(
          withTranslation(translations, locale, "optionLabels", labels.some(Boolean) ? labels : undefined),
        );
      },
    }),
  );
  return [textOf(owner, "label", title, question.label), ...(type === "choice" ? choices : [])];
}

function addOnTexts({ addOns }: ServiceSettings): ServiceText[] {
  return addOns.map((addOn, index) => {
    const owner: Owner<{ name: string }> = {
      id: `addOns/${addOn.key}`,
      path: `addOns/${index}/`,
      translations: addOn.translations,
      edit: (translations) => ({ addOns: addOns.with(index, { ...addOn, translations }) }),
    };
    return textOf(owner, "name", services.addOns.numbered(index + 1), addOn.name);
  });
}

function locationTexts({ location, modes }: ServiceSettings): ServiceText[] {
  if (!location || !isAtVenue(null, modes)) return [];
  const owner: Owner<{ address: string; arrivalNotes: string }> = {
    id: "location",
    path: "location/",
    translations: location.translations,
    edit: (translations) => ({ location: { ...location, translations } }),
  };
  return [
    { ...textOf(owner, "address", services.where.address, location.address), isLong: true },
    { ...textOf(owner, "arrivalNotes", services.where.notes, location.arrivalNotes), isLong: true },
  ];
}

/** Also those that are empty. */
export function textsOf(service: ServiceSettings): ServiceText[] {
  const { name, description, category, questions } = service;
  const owner: Owner<{ name: string; description: string; category: string }> = {
    id: "service",
    path: "",
    translations: service.translations,
    edit: (translations) => ({ translations }),
  };
  return [
    textOf(owner, "name", services.basics.name, name),
    { ...textOf(owner, "description", services.basics.description, description), isLong: true },
    textOf(owner, "category", services.category.label, category),
    ...locationTexts(service),
    ...questions.flatMap((question, index) => questionTexts(questions, question, index)),
    ...addOnTexts(service),
  ];
}

export const languagesOf = (texts: ServiceText[]): Locale[] =>
  LOCALES.filter((locale) => texts.some((text) => text.translationIn(locale)));

/** Its original was reworded since it was `saved`, and its translation was not. */
export function isOutdated(
  { id, original, translationIn }: ServiceText,
  saved: ServiceText[],
  locale: Locale,
): boolean {
  const before = saved.find((each) => each.id === id);
  const translation = translationIn(locale);
  return translation !== "" && before?.translationIn(locale) === translation && before.original !== original.trim();
}
