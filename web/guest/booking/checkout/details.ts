import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import type { Mode } from "../../../../domain/catalog/vocabulary.ts";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { isEmail, isPhone, readEmail, readPhone } from "../../../../domain/core/text/contact.ts";
import { common } from "../../../language/strings.ts";
import { checkAnswers } from "../../../ui/booking/answers.ts";
import type { Problem } from "../../../ui/useSubmit.ts";
import { choiceFor, type Details, draft } from "../../draft/draft.ts";
import { guestText } from "../../parts/strings.ts";

export const modeOf = (service: ServiceView, { mode }: Details): Mode | undefined =>
  service.modes.find((offered) => offered === mode) ?? service.modes[0];

/** The details as they are reviewed and sent. Control characters come only by pasting, and nobody can see them. */
export const tidyDetails = (service: ServiceView, details: Details): Details => ({
  name: details.name.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").trim(),
  email: readEmail(details.email),
  phone: readPhone(details.phone),
  note: details.note.replace(/[^\P{Cc}\t\n\r]/gu, " ").trim(),
  mode: modeOf(service, details),
  consent: details.consent,
});

export const checkConsent = ({ consent }: Details): Problem[] =>
  consent ? [] : [{ field: "consent", message: guestText.problems.noConsent }];

/** At most one problem for each field, in the form's order. */
export function checkDetails(service: ServiceView, typed: Details): Problem[] {
  const details = tidyDetails(service, typed);
  const { name, email, phone, mode } = details;
  const { problems } = guestText;
  const tooLong = (field: "name" | "email" | "phone" | "note"): string | false =>
    [...details[field]].length > LIMITS[field] && common.tooLong(common.labels[field], LIMITS[field]);

  const messages = {
    name: name ? tooLong("name") : problems.noName,
    email: email ? tooLong("email") || (!isEmail(email) && problems.badEmail) : problems.noEmail,
    phone: phone ? tooLong("phone") || (!isPhone(phone) && problems.badPhone) : mode === "phone" && problems.noPhone,
    note: tooLong("note"),
  };
  return [
    ...Object.entries(messages).flatMap(([field, message]) => (message ? [{ field, message }] : [])),
    ...checkAnswers(service.questions, choiceFor(service).answers ?? {}),
    ...checkConsent(details),
  ];
}

export function isReadyForReview(service: ServiceView): boolean {
  const { details, isInstant } = draft.value;
  return checkDetails(service, details).every(({ field }) => isInstant && field === "consent");
}
