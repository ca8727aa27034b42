import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isOccupying } from "../../../../domain/booking/state/vocabulary.ts";
import type { Answer, Failure, Result } from "../../../api/client.ts";
import { isOvertaken } from "../../links/failures.ts";
import type { Outcome } from "../../panels/OutcomeNotice.tsx";
import { useBooking } from "../useBooking.ts";

/** All that a panel of the manage page needs: the booking, the key to it, and a way to report a change. */
export interface Managed extends Answer<"GET /api/bookings/manage/:reference"> {
  token: string;
  outcome: Outcome | undefined;
  /** Shows an outcome, or none, and reads the booking again. Give `booking` where an answer brought a newer one. */
  report: (outcome?: Outcome, booking?: BookingView) => void;
}

interface ManagedLoad {
  managed: Managed | undefined;
  failure: Failure | undefined;
  reload: () => void;
}

/** Reports a change, or that the page was out of date, and then leaves. Any other failure is for the form to show. */
export function settle(
  { report }: Pick<Managed, "report">,
  result: Result<{ booking: BookingView }>,
  done: string,
  leave?: () => void,
): Failure | undefined {
  if (result.ok) report({ tone: "good", text: done }, result.data.booking);
  else if (isOvertaken(result)) report({ tone: "warn", text: result.detail });
  else return result;
  leave?.();
  return undefined;
}

/** Staff made the booking, and the guest has yet to answer. */
export const isInvited = ({ isInvitation, status }: BookingView): boolean => isInvitation && status === "pending";

export function useManaged(reference: string, token: string): ManagedLoad {
  const { data, failure, reload } = useBooking(reference, token);
  const [reported, setReported] = useState<{ outcome?: Outcome; booking?: BookingView }>({});
  if (!data) return { managed: undefined, failure, reload };

  function report(outcome?: Outcome, booking?: BookingView): void {
    setReported({ outcome, booking });
    reload();
  }

  const { outcome, booking: answered = data.booking } = reported;
  const booking = answered.revision > data.booking.revision ? answered : data.booking;
  const canChange =
    data.canChange && booking.stage === "booked" && (booking === data.booking || isOccupying(booking.status));
  return { managed: { ...data, booking, canChange, token, outcome, report }, failure, reload };
}
