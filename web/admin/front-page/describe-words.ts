import { LOCALES } from "../../../domain/core/locale.ts";
import { languageName } from "../editing/languages.ts";
import type { Description } from "../editing/TheirChanges.tsx";

/** Texts by their labels, each followed by its translations. */
export function describeWords<Key extends string>(
  item: Partial<Record<NoInfer<Key>, string | null | undefined>> & {
    translations?: Partial<Record<string, Partial<Record<NoInfer<Key>, string | undefined>>>> | undefined;
  },
  labels: Record<Key, string>,
): Description {
  const entries = (Object.keys(labels) as Key[]).flatMap((key) => [
    [labels[key], item[key] ?? ""],
    ...LOCALES.map((locale) => [`${labels[key]} (${languageName(locale)})`, item.translations?.[locale]?.[key] ?? ""]),
  ]);
  return Object.fromEntries(entries);
}
