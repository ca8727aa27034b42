import type { Actor } from "../../core/events.ts";
import { isoOf, isoOrNull } from "../../core/time/days.ts";
import { type Circumstances, cancelDeadlineMs, checkCancel } from "../lifecycle/change.ts";
import { underClosures } from "../pricing/excuses.ts";
import { cancellationTermsOf, feeMinorOf, losesCredit } from "../pricing/fees.ts";
import { statementOf } from "../pricing/statement.ts";
import type { CancellationPreview, TermsView } from "../schemas/extras.ts";
import { type Booking, hasLostCredit } from "../state/booking.ts";
import { isLive } from "../state/vocabulary.ts";

/** What cancelling a booking, and with it these other dates, comes to. For one that has ended, what it came to. */
export function previewCancellation(
  booking: Booking,
  others: readonly Booking[],
  actor: Actor,
  facts: Circumstances,
): CancellationPreview {
  const { catalog, nowMs } = facts;
  const dates = [booking, ...others].map((each) => (isLive(each.status) ? underClosures(each, catalog) : each));
  const statements = dates.map((each) =>
    statementOf(
      isLive(each.status)
        ? { ...each, status: "cancelled", feeMinor: feeMinorOf(each, actor, nowMs), adjustmentsMinor: undefined }
        : each,
    ),
  );
  const balanceMinor = statements.reduce((sum, each) => sum + each.balanceMinor, 0);
  const ends = dates.flatMap((each) => [
    cancelDeadlineMs(each, facts) ?? each.place.startsAtMs,
    ...cancellationTermsOf(each, nowMs).steps.map(({ fromMs }) => fromMs),
  ]);
  return {
    allowed: checkCancel(booking, actor, facts) === null,
    feeMinor: statements.reduce((sum, each) => sum + each.owedMinor, 0),
    refundMinor: Math.max(0, -balanceMinor),
    dueMinor: Math.max(0, balanceMinor),
    currency: booking.price?.currency ?? null,
    losesCredit: dates.some((each) => (isLive(each.status) ? losesCredit(each, actor, nowMs) : hasLostCredit(each))),
    deadline: isoOf(Math.min(...ends)),
    dates: dates.length,
  };
}

/** Null once the booking has ended. */
export function viewTerms(booking: Booking, { catalog, service, nowMs }: Circumstances): TermsView | null {
  if (!isLive(booking.status)) return null;
  const bound = underClosures(booking, catalog);
  const { steps, creditUntilMs, cutoff, ...terms } = cancellationTermsOf(bound, nowMs, service.changeCutoffMinutes);
  return {
    ...terms,
    steps: steps.map(({ fromMs, ...step }) => ({ from: isoOf(fromMs), ...step })),
    creditUntil: isoOrNull(creditUntilMs),
    cutoff: cutoff && { from: isoOf(cutoff.fromMs), minutes: cutoff.minutes, hasPassed: cutoff.hasPassed },
    creditReturnHours: booking.credit?.quota && !booking.isCreditWithdrawn ? booking.credit.creditReturnHours : null,
  };
}
