import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { inLocale } from "../../../domain/catalog/in-locale.ts";
import { STAFF_NOTICES } from "../../../domain/catalog/settings.ts";
import { LOCALES, type Locale } from "../../../domain/core/locale.ts";
import type { MailView } from "../../../domain/notices/routes.ts";
import { MAIL_KINDS, type MailKind, PARAGRAPH_LIMIT } from "../../../domain/notices/settings.ts";
import { api } from "../../api/client.ts";
import { locale as pageLocale } from "../../language/locale.ts";
import { SelectField, TextArea } from "../../ui/fields.tsx";
import type { Problem } from "../../ui/useSubmit.ts";
import { languageName } from "../editing/languages.ts";
import { SettingsForm } from "../editing/SettingsForm.tsx";
import type { Description } from "../editing/TheirChanges.tsx";
import { Translations } from "../editing/Translations.tsx";
import { useDraft } from "../editing/useDraft.ts";
import { Preview } from "./Preview.tsx";
import { mailText } from "./strings.ts";

type Saved = MailView["words"];
type Paragraph = NonNullable<Saved["paragraphs"][MailKind]>;

const text = mailText.words;
const FOR_STAFF = "staff:";

const describe = ({ paragraphs }: Saved): Description =>
  Object.fromEntries(
    MAIL_KINDS.flatMap((kind) => [
      [mailText.guestNotices[kind], paragraphs[kind]?.text ?? ""],
      ...LOCALES.map((locale) => [
        text.inLanguage(mailText.guestNotices[kind], languageName(locale)),
        paragraphs[kind]?.translations?.[locale]?.text ?? "",
      ]),
    ]),
  );

const isTooLong = (paragraph: Paragraph | undefined, locale?: Locale): boolean =>
  [...((locale ? paragraph?.translations?.[locale]?.text : paragraph?.text) ?? "").trim()].length > PARAGRAPH_LIMIT;

/** Each kind of mail with the business's paragraph for it, and beside that the message as it would look. */
export function Messages({ saved, isLogoMailable }: { saved: Saved; isLogoMailable: boolean }): JSX.Element {
  const edit = useDraft(saved, ({ paragraphs }) => ({ paragraphs }), "words");
  const { paragraphs } = edit.draft;
  const [choice, setChoice] = useState<string>("booking_confirmed");
  const [locale, setLocale] = useState<Locale>(pageLocale);
  const isForStaff = choice.startsWith(FOR_STAFF);
  const kind = choice.replace(FOR_STAFF, "") as MailKind;
  const paragraph = paragraphs[kind] ?? { text: "" };

  /** The preview turns to a language in which what was typed is read. */
  function change(part: Partial<Paragraph>): void {
    const next = { ...paragraph, ...part };
    const isChanged = (each: Locale): boolean => inLocale(next, each).text !== inLocale(paragraph, each).text;
    setLocale([locale, ...LOCALES].find(isChanged) ?? locale);
    edit.change({ paragraphs: { ...paragraphs, [kind]: next.text || next.translations ? next : undefined } });
  }

  /** Only one kind is in view, so it turns to the one with the fault. */
  function check(): Problem[] {
    for (const each of [kind, ...MAIL_KINDS]) {
      const fields = [undefined, ...LOCALES].filter((language) => isTooLong(paragraphs[each], language));
      if (fields.length === 0) continue;
      setChoice(each);
      return fields.map((language) => ({
        field: `paragraphs/${each}/${language ? `translations/${language}/` : ""}text`,
        message: text.tooLong(mailText.guestNotices[each], PARAGRAPH_LIMIT),
      }));
    }
    return [];
  }

  return (
    <div class="setup-columns mail-columns">
      <SettingsForm
        edit={edit}
        check={check}
        read={() => api("GET /api/admin/mail")}
        write={(version) => api("PUT /api/admin/mail/words", { body: { paragraphs, version } })}
        pick={({ words }) => words}
        describe={describe}
        wording={text}
      >
        <h2>{text.title}</h2>
        <SelectField name="notice" label={mailText.preview.message} value={choice} onChange={setChoice}>
          <optgroup label={mailText.preview.guest}>
            {MAIL_KINDS.map((each) => (
              <option key={each} value={each}>
                {paragraphs[each] ? text.withParagraph(mailText.guestNotices[each]) : mailText.guestNotices[each]}
              </option>
            ))}
          </optgroup>
          <optgroup label={mailText.preview.staff}>
            {STAFF_NOTICES.map((each) => (
              <option key={each} value={FOR_STAFF + each}>
                {mailText.staffNotices[each]}
              </option>
            ))}
          </optgroup>
        </SelectField>
        {isForStaff ? (
          <p class="muted">{text.notForStaff}</p>
        ) : (
          <div key={kind} class="stack">
            <TextArea
              name={`paragraphs/${kind}/text`}
              optional
              rows={6}
              label={text.paragraph}
              hint={text.hint(PARAGRAPH_LIMIT)}
              value={paragraph.text}
              onChange={(typed) => change({ text: typed })}
            />
            <Translations
              name={`paragraphs/${kind}/translations`}
              texts={[{ key: "text", label: text.paragraph, original: paragraph.text, isLong: true }]}
              value={paragraph.translations}
              onChange={(translations) => change({ translations })}
            />
          </div>
        )}
      </SettingsForm>
      <Preview
        kind={kind}
        isForStaff={isForStaff}
        paragraph={isForStaff ? "" : inLocale(paragraph, locale).text}
        locale={locale}
        onLocale={setLocale}
        note={isLogoMailable ? null : text.webpLogo}
      />
    </div>
  );
}
