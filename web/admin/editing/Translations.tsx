import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Translations as Translated } from "../../../domain/catalog/translations.ts";
import { LOCALES, type Locale } from "../../../domain/core/locale.ts";
import { Button } from "../../ui/Button.tsx";
import { type FieldProps, useField } from "../../ui/fields.tsx";
import { languageName, likelyLanguageOf, withTranslation } from "./languages.ts";
import { catalog } from "./strings.ts";
import "./Translations.css";

const text = catalog.translations;

interface TranslationProps extends FieldProps<string> {
  locale: Locale;
  original: string;
  /** It may have several lines. */
  isLong?: boolean | undefined;
  warning?: string | undefined;
}

/** One text in one language, under its original. */
export function TranslationField({ locale, original, isLong, warning, ...props }: TranslationProps): JSX.Element {
  const { control, notes } = useField(props);
  const originalId = `${control.id}-original`;
  const box = {
    ...control,
    class: "control",
    lang: locale,
    autocomplete: "off",
    "aria-describedby": `${originalId} ${control["aria-describedby"]}`,
    value: props.value,
    onInput: (event: { currentTarget: { value: string } }) => props.onChange(event.currentTarget.value),
  };
  return (
    <div class="field">
      <label for={control.id}>{text.field(props.label, languageName(locale))}</label>
      <p id={originalId} class="translation-original">
        {original && <span class="visually-hidden">{text.original} </span>}
        {original}
        {warning && <strong>{warning}</strong>}
      </p>
      {notes}
      {isLong ? <textarea {...box} rows={3} /> : <input {...box} />}
    </div>
  );
}

interface LanguagesProps {
  /** The texts as written, which suggest the language that is missing. */
  originals: string[];
  /** The languages that have a translation already. */
  used: Locale[];
  /** The fields of one language. */
  children: (locale: Locale) => ComponentChildren;
}

/** A group of fields for each language in use, and a button for each other one. Originals may be in any language. */
export function ByLanguage({ originals, used, children }: LanguagesProps): JSX.Element {
  const groups = useRef<HTMLDivElement>(null);
  const [added, setAdded] = useState<Locale>();
  // A group stays once it is shown, also while its last text is deleted.
  const shown = useRef(new Set<Locale>()).current;
  for (const locale of added ? [...used, added] : used) shown.add(locale);
  useLayoutEffect(() => groups.current?.querySelector<HTMLElement>(`.control[lang="${added}"]`)?.focus(), [added]);

  const written = likelyLanguageOf(originals.join(" "));
  const others = LOCALES.filter((locale) => !shown.has(locale)).toSorted(
    (one, other) => Number(one === written) - Number(other === written),
  );
  return (
    <div ref={groups} class="stack">
      {[...shown].map((locale) => (
        <fieldset key={locale} class="editor-row">
          <legend class="eyebrow">{text.in(languageName(locale))}</legend>
          <div class="stack">
            <p class="muted small">{text.untranslated}</p>
            {children(locale)}
          </div>
        </fieldset>
      ))}
      {others.length > 0 && (
        <p class="cluster">
          {others.map((locale) => (
            <Button key={locale} variant={locale === written ? "quiet" : "secondary"} onClick={() => setAdded(locale)}>
              {text.into(languageName(locale))}
            </Button>
          ))}
        </p>
      )}
    </div>
  );
}

type Words<Key extends string> = Translated<Record<Key, string>>;

interface Props<Key extends string> {
  /** The path of `value` in the request, as in `location/translations`. */
  name: string;
  texts: { key: Key; label: string; original: string; isLong?: boolean }[];
  value: Words<Key> | undefined;
  /** Undefined once nothing is translated. */
  onChange: (value: Words<Key> | undefined) => void;
}

/** Gives texts their translations. It shows nothing while there is nothing to translate. */
export function Translations<Key extends string>({ name, texts, value, onChange }: Props<Key>): JSX.Element | null {
  const used = LOCALES.filter((locale) => value?.[locale]);
  const present = texts.filter(({ key, original }) => original.trim() || used.some((each) => value?.[each]?.[key]));
  if (present.length === 0) return null;
  return (
    <ByLanguage originals={texts.map(({ original }) => original)} used={used}>
      {(locale) =>
        present.map(({ key, ...field }) => (
          <TranslationField
            {...field}
            key={key}
            name={`${name}/${locale}/${key}`}
            locale={locale}
            value={value?.[locale]?.[key] ?? ""}
            onChange={(typed) => onChange(withTranslation(value, locale, key, typed))}
          />
        ))
      }
    </ByLanguage>
  );
}
