import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { ByLanguage, TranslationField } from "../../../editing/Translations.tsx";
import { services } from "../strings.ts";
import { isOutdated, languagesOf, textsOf } from "../texts.ts";
import type { SectionProps } from "./section.ts";

const text = services.translations;

export function Languages({ draft, change, saved }: SectionProps): JSX.Element {
  const all = textsOf(draft);
  const before = saved ? textsOf(saved) : [];
  // A translation whose original is gone keeps its field while it is being deleted.
  const translated = useRef(new Set<string>()).current;
  for (const each of all) if (languagesOf([each]).length > 0) translated.add(each.id);
  const texts = all.filter(({ id, original }, index) => index === 0 || original.trim() || translated.has(id));
  return (
    <>
      <p class="muted small">{text.hint}</p>
      <ByLanguage originals={texts.map(({ original }) => original)} used={languagesOf(texts)}>
        {(locale) =>
          texts.map((each) => (
            <TranslationField
              key={each.pathIn(locale)}
              name={each.pathIn(locale)}
              label={each.label}
              warning={isOutdated(each, before, locale) ? text.outdated : undefined}
              locale={locale}
              original={each.original}
              isLong={each.isLong}
              value={each.translationIn(locale)}
              onChange={(typed) => change(each.translate(locale, typed))}
            />
          ))
        }
      </ByLanguage>
    </>
  );
}
