import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Locale } from "../../../domain/core/locale.ts";
import { type MailKind, PARAGRAPH_LIMIT } from "../../../domain/notices/settings.ts";
import { LanguageField } from "./LanguageField.tsx";
import { MessageFrame } from "./MessageFrame.tsx";
import { mailText } from "./strings.ts";

interface Props {
  kind: MailKind;
  isForStaff: boolean;
  /** As it is being typed. */
  paragraph: string;
  locale: Locale;
  onLocale: (locale: Locale) => void;
  note: string | null;
}

const text = mailText.preview;
const TYPING_PAUSE_MS = 300;

/** What the route takes of it, so that the frame shows a message and never a refusal. */
const previewable = (typed: string): string =>
  [...typed.trim().replace(/[^\P{Cc}\t\n]/gu, "")].slice(0, PARAGRAPH_LIMIT).join("");

export function Preview({ kind, isForStaff, paragraph, locale, onLocale, note }: Props): JSX.Element {
  const audience = isForStaff ? "staff" : "guest";
  const wanted = String(
    new URLSearchParams({ notice: kind, audience, locale, isDraft: "true", paragraph: previewable(paragraph) }),
  );
  const [query, setQuery] = useState(wanted);
  useEffect(() => {
    const timer = setTimeout(() => setQuery(wanted), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted]);
  return (
    <section class="card stack" aria-labelledby="mail-preview">
      <h2 id="mail-preview">{text.title}</h2>
      <LanguageField name="locale" label={text.language} value={locale} onChange={onLocale} />
      {note && <p class="muted small">{note}</p>}
      <MessageFrame src={`/api/admin/mail/preview?${query}`} />
    </section>
  );
}
