import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { SCOPES, type Scope } from "../../../../domain/booking/state/vocabulary.ts";
import { Radios } from "../../../ui/choices.tsx";
import { bookingText } from "../strings.ts";
import { isOneOfSeveral, type WithVisit } from "./visit.ts";

interface Props {
  booking: BookingView;
  value: Scope;
  onChange: (scope: Scope) => void;
}

/** Which dates a decision reaches. A booking that is in no series has nothing to choose. */
export function ScopeField({ booking, ...field }: Props): JSX.Element | null {
  const { scope, scopeHint, scopes } = bookingText.series;
  const options = SCOPES.map((value) => ({ value, label: scopes[value] }));
  return booking.series && <Radios {...field} name="scope" label={scope} hint={scopeHint} options={options} />;
}

/** Whether it is about a whole visit, or only the service that is open. */
export function PartField({ record, ...field }: Omit<Props, "booking"> & { record: WithVisit }): JSX.Element | null {
  if (!isOneOfSeveral(record) || record.booking.stage !== "booked") return null;
  const { scope, whole, only } = bookingText.visit;
  const options = [
    { value: "all", label: whole },
    { value: "one", label: only(record.booking.serviceName) },
  ] satisfies { value: Scope; label: string }[];
  return <Radios {...field} name="scope" label={scope} options={options} />;
}
