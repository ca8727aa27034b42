import type { Mode } from "../../../../domain/catalog/vocabulary.ts";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { isEmail, isPhone, readEmail, readPhone } from "../../../../domain/core/text/contact.ts";
import { common } from "../../../language/strings.ts";
import { checkAnswers } from "../../../ui/booking/answers.ts";
import type { Problem } from "../../../ui/useSubmit.ts";
import { draft } from "../../draft/draft.ts";
import { guestText } from "../../parts/strings.ts";
import type { Lineup } from "./lineup.ts";
import { questionsOf, typedAnswersFor } from "./questions.ts";
import { checkout } from "./strings.ts";

/** What the form asks for. In a visit, the strictest service decides. */
export interface Asks {
  /** Those that every service allows. */
  modes: Mode[];
  mode: Mode | undefined;
  /** Set for a booking by phone. */
  calledBy: "business" | "guest" | undefined;
  needsPhone: boolean;
  reading: "required" | "optional" | undefined;
}

export function asksOf(lineup: Lineup): Asks {
  const [offered = [], ...others] = lineup.map((service) => service.modes).filter((each) => each.length > 0);
  const modes = offered.filter((each) => others.every((other) => other.includes(each)));
  const mode = modes.find((each) => each === draft.value.details.mode) ?? modes[0];
  const caller = lineup.every((service) => service.calledBy === "guest") ? "guest" : "business";
  const calledBy = mode === "phone" ? caller : undefined;
  return {
    modes,
    mode,
    calledBy,
    needsPhone: calledBy === "business" || lineup.some((service) => service.requiresPhone),
    reading: (["required", "optional"] as const).find((need) => lineup.some((service) => service.nameReading === need)),
  };
}

/** By the names of the request's fields, which the form's have too. */
export type Given = Record<"name" | "email" | "phone" | "note", string> & { nameReading?: string; mode?: Mode };

export const DETAIL_LABELS = { ...common.labels, nameReading: checkout.reading };

const asLine = (typed: string): string => typed.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim();

/** The details as they are reviewed and sent. Control characters come only by pasting, and nobody can see them. */
export function tidyDetails(lineup: Lineup): Given {
  const { details } = draft.value;
  const { mode, reading } = asksOf(lineup);
  return {
    name: asLine(details.name),
    nameReading: reading && asLine(details.reading ?? ""),
    email: readEmail(details.email),
    phone: readPhone(details.phone),
    note: details.note.replace(/[^\P{Cc}\t\n\r]/gu, " ").trim(),
    mode,
  };
}

export const checkConsent = (): Problem[] =>
  draft.value.details.consent ? [] : [{ field: "consent", message: guestText.problems.noConsent }];

/** At most one problem for each field, in the form's order. */
export function checkDetails(lineup: Lineup): Problem[] {
  const details = tidyDetails(lineup);
  const { name, nameReading, email, phone } = details;
  const { reading, needsPhone, calledBy } = asksOf(lineup);
  const { problems } = guestText;
  const tooLong = (field: Exclude<keyof Given, "mode">, limit: number): string | false =>
    [...(details[field] ?? "")].length > limit && common.tooLong(DETAIL_LABELS[field], limit);
  const noPhone = calledBy === "business" ? problems.noPhone : checkout.noPhone;
  const worded = (messages: Record<string, string | false>): Problem[] =>
    Object.entries(messages).flatMap(([field, message]) => (message ? [{ field, message }] : []));

  return [
    ...worded({
      name: name ? tooLong("name", LIMITS.name) : problems.noName,
      nameReading: nameReading ? tooLong("nameReading", LIMITS.name) : reading === "required" && checkout.noReading,
      email: email ? tooLong("email", LIMITS.email) || (!isEmail(email) && problems.badEmail) : problems.noEmail,
      phone: phone ? tooLong("phone", LIMITS.phone) || (!isPhone(phone) && problems.badPhone) : needsPhone && noPhone,
    }),
    ...checkAnswers(questionsOf(lineup), typedAnswersFor(lineup)),
    ...worded({ note: tooLong("note", LIMITS.note) }),
    ...checkConsent(),
  ];
}

export const isReadyForReview = (lineup: Lineup): boolean =>
  checkDetails(lineup).every(({ field }) => draft.value.isInstant && field === "consent");
