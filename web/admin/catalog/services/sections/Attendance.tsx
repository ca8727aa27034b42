import type { JSX } from "preact";
import { Checkbox } from "../../../../ui/choices.tsx";
import { NumberField } from "../../../editing/NumberField.tsx";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.attendance;

const USUAL_GRACE_MINUTES = 15;

export function Attendance({ draft, change }: SectionProps): JSX.Element {
  return (
    <>
      <Checkbox
        name="offersSeries"
        label={text.series}
        value={draft.offersSeries}
        onChange={(offersSeries) => change({ offersSeries })}
      />
      <Checkbox
        name="requiresCheckIn"
        label={text.checkIn}
        hint={text.checkInHint}
        value={draft.checkInGraceMinutes !== null}
        onChange={(isRequired) => change({ checkInGraceMinutes: isRequired ? USUAL_GRACE_MINUTES : null })}
      />
      {draft.checkInGraceMinutes !== null && (
        <NumberField
          name="checkInGraceMinutes"
          label={text.grace}
          value={draft.checkInGraceMinutes}
          onChange={(checkInGraceMinutes) => change({ checkInGraceMinutes })}
        />
      )}
    </>
  );
}
