import type { Locale } from "../locale.ts";
import type { Letter } from "../notices/layout.ts";
import { signInMail as en } from "../strings/accounts.en.ts";
import { signInMail as ja } from "../strings/accounts.ja.ts";
import { fill } from "../strings/fill.ts";
import { LINK_MINUTES } from "./rules.ts";

const STRINGS: Record<Locale, typeof en> = { en, ja };

export function signInLetterOf(locale: Locale, baseUrl: string, token: string): Letter {
  const { subject, opening, unasked, action } = STRINGS[locale];
  return {
    subject,
    paragraphs: [fill(opening, { minutes: LINK_MINUTES }), unasked],
    // The token rides in the fragment, which browsers send to no server.
    action: { label: action, link: `${baseUrl}/account#token=${token}` },
  };
}
