import type { JSX } from "preact";
import { LANGUAGE_NAMES } from "../strings/languages.ts";
import { locale, setLocale } from "../strings/locale.ts";

export function LanguageSwitch(): JSX.Element {
  const other = locale === "ja" ? "en" : "ja";
  return (
    <button type="button" lang={other} onClick={() => setLocale(other)}>
      {LANGUAGE_NAMES[other]}
    </button>
  );
}
