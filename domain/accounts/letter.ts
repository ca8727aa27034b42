import type { Locale } from "../core/locale.ts";
import { fill } from "../core/text/fill.ts";
import type { Letter } from "../notices/layout.ts";
import { LINK_MINUTES } from "./rules.ts";
import { accountStrings } from "./strings.ts";

export function signInLetterOf(locale: Locale, baseUrl: string, token: string): Letter {
  const { subject, opening, unasked, action } = accountStrings[locale].signInMail;
  return {
    subject,
    paragraphs: [fill(opening, { minutes: LINK_MINUTES }), unasked],
    // The token rides in the fragment, which browsers send to no server.
    action: { label: action, link: `${baseUrl}/account#token=${token}` },
  };
}
