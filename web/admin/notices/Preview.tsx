import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { STAFF_NOTICES } from "../../../domain/catalog/settings.ts";
import type { Locale } from "../../../domain/core/locale.ts";
import { GUEST_NOTICES } from "../../../domain/notices/settings.ts";
import { locale as pageLocale } from "../../language/locale.ts";
import { SelectField } from "../../ui/fields.tsx";
import { LanguageField } from "./LanguageField.tsx";
import { MessageFrame } from "./MessageFrame.tsx";
import { mailText } from "./strings.ts";

const text = mailText.preview;

export function Preview(): JSX.Element {
  const [choice, setChoice] = useState("notice=booking_confirmed");
  const [locale, setLocale] = useState<Locale>(pageLocale);
  return (
    <section class="card stack" aria-labelledby="mail-preview">
      <h2 id="mail-preview">{text.title}</h2>
      <SelectField name="notice" label={text.message} value={choice} onChange={setChoice}>
        <optgroup label={text.guest}>
          {GUEST_NOTICES.map((notice) => (
            <option key={notice} value={`notice=${notice}`}>
              {mailText.guestNotices[notice]}
            </option>
          ))}
        </optgroup>
        <optgroup label={text.staff}>
          {STAFF_NOTICES.map((notice) => (
            <option key={notice} value={`notice=${notice}&audience=staff`}>
              {mailText.staffNotices[notice]}
            </option>
          ))}
        </optgroup>
      </SelectField>
      <LanguageField name="locale" label={text.language} value={locale} onChange={setLocale} />
      <MessageFrame src={`/api/admin/mail/preview?${choice}&locale=${locale}`} />
    </section>
  );
}
