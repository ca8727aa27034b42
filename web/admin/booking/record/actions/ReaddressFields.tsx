import type { JSX } from "preact";
import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import { SCOPES, type Scope } from "../../../../../domain/booking/state/vocabulary.ts";
import { Radios } from "../../../../ui/choices.tsx";
import { bookingText } from "../../strings.ts";
import { recordText } from "../strings.ts";

const words = recordText.readdress;
const CAUSES = ["mistyped", "moved", "handover"] as const;

type Cause = (typeof CAUSES)[number];

/** What staff have chosen so far. The rest follows from the likeliest cause. */
export interface Readdress {
  cause?: Cause;
  scope?: Scope;
}

export function readdressingOf(
  { cause: chosen, scope }: Readdress,
  guess: Cause,
): { keepLink: boolean; isHandover: boolean; scope: Scope } {
  const cause = chosen ?? guess;
  return {
    keepLink: cause === "moved",
    isHandover: cause === "handover",
    scope: scope ?? (cause === "handover" ? "one" : "all"),
  };
}

interface Props {
  booking: BookingView;
  value: Readdress;
  guess: Cause;
  onChange: (value: Readdress) => void;
}

/** Why an address is being replaced, which decides who can still open the booking. */
export function ReaddressFields({ booking, value, guess, onChange }: Props): JSX.Element {
  const { cause = guess } = value;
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
        {words.effects[cause]}
      </p>
      {booking.series && (
        <Radios
          name="scope"
          label={bookingText.series.scope}
          options={SCOPES.map((each) => ({ value: each, label: bookingText.series.scopes[each] }))}
          value={readdressingOf(value, guess).scope}
          onChange={(scope) => onChange({ ...value, scope })}
        />
      )}
    </>
  );
}
