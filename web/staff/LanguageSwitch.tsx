import type { JSX } from "preact";
import { LOCALES } from "../../domain/core/locale.ts";
import { locale, setLocale } from "../language/locale.ts";

/** Each other language, under its own name. */
export function LanguageSwitch(): JSX.Element {
  return (
    <>
      {LOCALES.filter((other) => other !== locale).map((other) => (
        <button key={other} class="menu-link" type="button" lang={other} onClick={() => setLocale(other)}>
          {new Intl.DisplayNames(other, { type: "language" }).of(other)}
        </button>
      ))}
    </>
  );
}
