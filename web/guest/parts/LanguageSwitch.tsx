import type { JSX } from "preact";
import { LANGUAGE_NAMES, LOCALES } from "../../../domain/core/locale.ts";
import { locale, setLocale } from "../../language/locale.ts";

export const LanguageSwitch = (): JSX.Element[] =>
  LOCALES.filter((other) => other !== locale).map((other) => (
    <button key={other} type="button" lang={other} onClick={() => setLocale(other)}>
      {LANGUAGE_NAMES[other]}
    </button>
  ));
