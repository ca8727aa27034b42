import type { JSX } from "preact";
import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import { SCOPES, type Scope } from "../../../../../domain/booking/state/vocabulary.ts";
import { Radios } from "../../../../ui/choices.tsx";
import { bookingText } from "../../strings.ts";
import { recordText } from "../strings.ts";

const words = recordText.readdress;
const CAUSES = ["mistyped", "moved", "handover"] as const;

type Cause = (typeof CAUSES)[number];

/** What staff have chosen so far. Unless they choose a scope, it follows from the cause. */
export interface Readdress {
  cause?: Cause | undefined;
  scope?: Scope;
}

export function readdressingOf({ cause, scope }: Readdress): { keepLink: boolean; isHandover: boolean; scope: Scope } {
  return {
    keepLink: cause === "moved",
    isHandover: cause === "handover",
    scope: scope ?? (cause === "handover" ? "one" : "all"),
  };
}

interface Props {
  booking: BookingView;
  value: Readdress;
  onChange: (value: Readdress) => void;
}

/** Why an address is being replaced, which decides who can still open the booking. */
export function ReaddressFields({ booking, value, onChange }: Props): JSX.Element {
  const { cause } = value;
  return (
    <>
      <Radios
        name="cause"
        label={words.why}
        options={CAUSES.map((each) => ({ value: each, label: words.causes[each] }))}
        value={cause}
        onChange={(chosen) => onChange({ ...value, cause: chosen })}
      />
      <p class="muted small" role="status">
        {cause && words.effects[cause]}
      </p>
      {booking.series && cause && (
        <Radios
          name="scope"
          label={bookingText.series.scope}
          options={SCOPES.map((each) => ({ value: each, label: bookingText.series.scopes[each] }))}
          value={readdressingOf(value).scope}
          onChange={(scope) => onChange({ ...value, scope })}
        />
      )}
    </>
  );
}
