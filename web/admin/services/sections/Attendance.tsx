import type { JSX } from "preact";
import { extras } from "../../../strings/admin-service-extras.ts";
import { Checkbox } from "../../../ui/choices.tsx";
import { NumberField } from "./numbers.tsx";
import type { SectionProps } from "./section.ts";

const text = extras.attendance;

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
      <div>
        <Checkbox
          name="requiresCheckIn"
          label={text.checkIn}
          value={draft.checkInGraceMinutes !== null}
          onChange={(isRequired) => change({ checkInGraceMinutes: isRequired ? USUAL_GRACE_MINUTES : null })}
        />
        <p class="muted small">{text.checkInHint}</p>
      </div>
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
