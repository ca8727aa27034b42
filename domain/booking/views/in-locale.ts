// A booking keeps its questions and add-ons in the words in which they were written. A guest may read them translated.
import type { Catalog } from "../../catalog/catalog.ts";
import { inLocale, questionInLocale } from "../../catalog/in-locale.ts";
import type { Service } from "../../catalog/service.ts";
import type { Locale } from "../../core/locale.ts";
import type { Answer, PricedAddOn } from "../state/agreed.ts";
import type { Booking } from "../state/booking.ts";

export type TranslatedAnswer = Answer & { valueLabel?: string };

function answerIn(locale: Locale, { questions }: Service, answer: Answer): TranslatedAnswer {
  const question = questions.find(({ key }) => key === answer.key);
  if (!question) return answer;
  const { label, options, optionLabels } = questionInLocale(question, locale);
  const valueLabel = answer.type === "choice" ? optionLabels?.[options.indexOf(String(answer.value))] : undefined;
  return { ...answer, ...(question.label === answer.label && { label }), ...(valueLabel && { valueLabel }) };
}

function addOnIn(locale: Locale, { addOns }: Service, chosen: PricedAddOn): PricedAddOn {
  const offered = addOns.find(({ key, name }) => key === chosen.key && name === chosen.name);
  return offered ? { ...chosen, name: inLocale(offered, locale).name } : chosen;
}

/**
 * For showing only: with its add-ons and questions in the catalog's `readerLocale`, and a choice's `valueLabel`.
 * What has been reworded since stays as it was asked, since today's translation is of other words.
 */
export function translatedBooking({ services, readerLocale: locale }: Catalog, booking: Booking): Booking {
  const service = services.get(booking.service);
  if (!locale || !service) return booking;
  const { price, contact } = booking;
  return {
    ...booking,
    price: price && { ...price, addOns: price.addOns.map((each) => addOnIn(locale, service, each)) },
    contact: contact?.answers
      ? { ...contact, answers: contact.answers.map((each) => answerIn(locale, service, each)) }
      : contact,
  };
}
