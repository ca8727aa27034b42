import type { JSX } from "preact";
import { Checkbox, Radios } from "../../../../ui/choices.tsx";
import { services } from "../strings.ts";
import { Questions } from "./Questions.tsx";
import type { SectionProps } from "./section.ts";

const text = services.guestForm;

const READINGS = (["none", "optional", "required"] as const).map((value) => ({ value, label: text.readings[value] }));

export function GuestForm(props: SectionProps): JSX.Element {
  const { draft, change } = props;
  return (
    <>
      <Checkbox
        name="requiresPhone"
        label={text.phone}
        value={draft.requiresPhone ?? false}
        onChange={(isRequired) => change({ requiresPhone: isRequired || undefined })}
      />
      <Radios
        name="nameReading"
        label={text.reading}
        hint={text.readingHint}
        options={READINGS}
        value={draft.nameReading ?? "none"}
        onChange={(asked) => change({ nameReading: asked === "none" ? undefined : asked })}
      />
      <Checkbox
        name="foldsReview"
        label={text.folded}
        hint={text.foldedHint}
        value={draft.foldsReview ?? false}
        onChange={(isFolded) => change({ foldsReview: isFolded || undefined })}
      />
      <h3>{services.questions.title}</h3>
      <Questions {...props} />
    </>
  );
}
