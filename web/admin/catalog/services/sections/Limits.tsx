import type { JSX } from "preact";
import { Checkbox } from "../../../../ui/choices.tsx";
import { NoticeField, OptionalNumberField } from "../../../editing/NumberField.tsx";
import { TimeField } from "../../../editing/TimeField.tsx";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const { limits: text, appointment } = services;

export function Limits({ draft, change }: SectionProps): JSX.Element {
  return (
    <>
      <Checkbox
        name="requiresConfirmation"
        label={appointment.confirmation}
        hint={appointment.confirmationHint}
        value={draft.requiresConfirmation}
        onChange={(requiresConfirmation) => change({ requiresConfirmation })}
      />
      <Checkbox
        name="reconfirmOnMove"
        label={appointment.reconfirm}
        hint={appointment.reconfirmHint}
        value={draft.reconfirmOnMove}
        onChange={(reconfirmOnMove) => change({ reconfirmOnMove })}
      />
      <p class="muted small">{text.hint}</p>
      <NoticeField
        name="leadMinutes"
        label={text.lead}
        value={draft.leadMinutes}
        onChange={(leadMinutes) => change({ leadMinutes })}
      />
      <TimeField
        name="sameDayCutoff"
        label={text.sameDay}
        hint={text.sameDayHint}
        optional
        value={draft.sameDayCutoff ?? ""}
        onChange={(time) => change({ sameDayCutoff: time || null })}
      />
      <OptionalNumberField
        name="horizonDays"
        label={text.horizon}
        hint={text.horizonHint}
        value={draft.horizonDays}
        onChange={(horizonDays) => change({ horizonDays })}
      />
      <NoticeField
        name="changeCutoffMinutes"
        label={text.changes}
        value={draft.changeCutoffMinutes}
        onChange={(changeCutoffMinutes) => change({ changeCutoffMinutes })}
      />
    </>
  );
}
