import type { JSX } from "preact";
import { locale, setLocale } from "../../language/locale.ts";
import { LANGUAGE_NAMES } from "../../strings/languages.ts";

export function LanguageSwitch(): JSX.Element {
  const other = locale === "ja" ? "en" : "ja";
  return (
    <button type="button" lang={other} onClick={() => setLocale(other)}>
      {LANGUAGE_NAMES[other]}
    </button>
  );
}
