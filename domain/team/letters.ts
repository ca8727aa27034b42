import { LINK_MINUTES } from "../accounts/rules.ts";
import type { Locale } from "../core/locale.ts";
import { fill } from "../core/text/fill.ts";
import type { Letter } from "../notices/layout.ts";
import { INVITATION_DAYS } from "./limits.ts";
import { teamStrings } from "./strings.ts";

export function staffSignInLetterOf(locale: Locale, link: string): Letter {
  const { subject, opening, unasked, action } = teamStrings[locale].signInMail;
  return { subject, paragraphs: [fill(opening, { minutes: LINK_MINUTES }), unasked], action: { label: action, link } };
}

interface Invitation {
  name: string;
  inviter: string;
  business: string | null;
  link: string;
}

export function invitationLetterOf(locale: Locale, { link, business, ...names }: Invitation): Letter {
  const text = teamStrings[locale].invitationMail;
  const values = { ...names, business: business ?? text.unnamedBusiness, days: INVITATION_DAYS };
  return {
    subject: fill(text.subject, values),
    paragraphs: [text.greeting, text.opening, text.terms].map((paragraph) => fill(paragraph, values)),
    action: { label: text.action, link },
  };
}
