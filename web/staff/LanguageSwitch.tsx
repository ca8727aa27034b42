import type { JSX } from "preact";
import { LANGUAGE_NAMES, LOCALES } from "../../domain/core/locale.ts";
import { locale, setLocale } from "../language/locale.ts";

/** Each other language, under its own name. */
export function LanguageSwitch(): JSX.Element {
  return (
    <>
      {LOCALES.filter((other) => other !== locale).map((other) => (
        <button key={other} class="menu-link" type="button" lang={other} onClick={() => setLocale(other)}>
          {LANGUAGE_NAMES[other]}
        </button>
      ))}
    </>
  );
}
