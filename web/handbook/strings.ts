import type { Locale } from "../../domain/core/locale.ts";
import { locale, translated } from "../language/locale.ts";
import { en } from "./strings/en.ts";

export const handbook = await translated(en, import.meta.glob(["./strings/*.ts", "!**/en.ts"]));

export const typeNames = handbook.types;

export const languageName = (language: Locale): string =>
  new Intl.DisplayNames(locale, { type: "language" }).of(language) ?? language;

/** Where in a manual something stands. */
export const placeOf = ({ field, step }: { field: keyof typeof en.fields; step: number | null }): string =>
  step ? `${handbook.step(step)} · ${handbook.fields[field]}` : handbook.fields[field];
