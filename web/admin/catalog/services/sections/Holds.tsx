import type { JSX } from "preact";
import { Checkbox } from "../../../../ui/choices.tsx";
import { NoticeField } from "../../../editing/NumberField.tsx";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.holds;

export function Holds({ draft, change }: SectionProps): JSX.Element {
  return (
    <>
      <NoticeField
        inSeconds
        name="holdSeconds"
        label={text.hold}
        hint={text.holdHint}
        value={draft.holdSeconds}
        onChange={(holdSeconds) => change({ holdSeconds })}
      />
      <Checkbox
        name="waitlist"
        label={text.waitlist}
        value={draft.waitlist}
        onChange={(waitlist) => change({ waitlist })}
      />
      <NoticeField
        inSeconds
        name="offerSeconds"
        label={text.offer}
        hint={text.offerHint}
        value={draft.offerSeconds}
        onChange={(offerSeconds) => change({ offerSeconds })}
      />
    </>
  );
}
