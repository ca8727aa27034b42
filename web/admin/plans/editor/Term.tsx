import type { JSX } from "preact";
import { Checkbox } from "../../../ui/choices.tsx";
import { NumberField, OptionalNumberField } from "../../editing/NumberField.tsx";
import type { SectionProps } from "./draft.ts";
import { planEditor as text } from "./strings.ts";

export function Term({ draft, change }: SectionProps): JSX.Element {
  return (
    <>
      <OptionalNumberField
        name="termMonths"
        label={text.termMonths}
        hint={text.termHint}
        optional
        value={draft.termMonths}
        onChange={(termMonths) => change({ termMonths })}
      />
      {draft.termMonths !== null && (
        <Checkbox
          name="autoRenew"
          label={text.autoRenew}
          value={draft.autoRenew}
          onChange={(autoRenew) => change({ autoRenew })}
        />
      )}
      <NumberField
        name="noticeDays"
        label={text.noticeDays}
        hint={text.noticeHint}
        value={draft.noticeDays}
        onChange={(noticeDays) => change({ noticeDays })}
      />
    </>
  );
}
