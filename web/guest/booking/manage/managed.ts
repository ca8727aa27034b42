import { useEffect, useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { AccountView } from "../../../../domain/booking/schemas/extras.ts";
import { isOccupying, type Scope } from "../../../../domain/booking/state/vocabulary.ts";
import { type Answer, api, type Failure, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { useLoad } from "../../../ui/useLoad.ts";
import { rememberBooking } from "../../links/device-bookings.ts";
import { isOvertaken } from "../../links/failures.ts";
import { managePath } from "../../links/tokens.ts";
import type { Outcome } from "../../panels/OutcomeNotice.tsx";
import { isAhead, standingParts } from "../summary/parts.ts";
import { useWatching } from "../useBooking.ts";

/** One booking, with the key to it. */
export interface Part extends Answer<"GET /api/bookings/manage/:reference"> {
  token: string;
}

/** What a link opens: a booking, or every part of its visit. */
interface Opened {
  parts: Part[];
  /** The one bill. */
  account: AccountView | null;
}

/** All that a panel of the manage page needs. Of a visit, `booking` is the part that comes next. */
export interface Managed extends Part, Opened {
  /** The parts that a move or a cancellation reaches, by the clock. */
  ahead: Part[];
  /** What a request says to reach all of `ahead`. */
  scope: Scope;
  /** The page's own address, which stays that of the link that opened it. */
  path: string;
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

export const bookingsOf = (parts: readonly Part[]): BookingView[] => parts.map(({ booking }) => booking);

/** For what is done to one part of a visit alone. */
export const narrowedTo = (managed: Managed, part: Part): Managed => ({
  ...managed,
  ...part,
  ahead: [part],
  scope: "one",
  account: part.booking.account,
});

async function readPart(reference: string, token: string, signal: AbortSignal): Promise<Result<Part>> {
  const result = await api("GET /api/bookings/manage/:reference", { params: { reference }, token, signal });
  return result.ok ? success({ ...result.data, token }) : result;
}

async function open(reference: string, token: string, signal: AbortSignal): Promise<Result<Opened>> {
  const own = await readPart(reference, token, signal);
  if (!own.ok) return own;
  if (!own.data.booking.visit) return success({ parts: [own.data], account: own.data.booking.account });
  const visit = await api("GET /api/bookings/manage/:reference/visit", { params: { reference }, token, signal });
  if (!visit.ok) return visit;
  const read = await Promise.all(
    visit.data.bookings.map(({ booking, manageToken }) =>
      booking.reference === reference ? own : readPart(booking.reference, manageToken, signal),
    ),
  );
  const parts = read.flatMap((each) => (each.ok ? each.data : []));
  return read.find((each) => !each.ok) ?? success({ parts, account: visit.data.account });
}

/** An answer shows before the page has been read again. A visit's has one part only, so that waits. */
function withAnswer(opened: Opened, answered: BookingView | undefined): Opened {
  const [only, other] = opened.parts;
  if (!only || other || !answered || answered.revision <= only.booking.revision) return opened;
  const canChange = only.canChange && isOccupying(answered.status);
  return { parts: [{ ...only, booking: answered, canChange }], account: answered.account };
}

function aheadOf(parts: readonly Part[]): Part[] {
  const standing = standingParts(bookingsOf(parts));
  const ahead = standing.some(isAhead) ? standing.filter(isAhead) : standing;
  return ahead.flatMap((booking) => parts.find((part) => part.booking === booking) ?? []);
}

export function useManaged(reference: string, token: string): ManagedLoad {
  const { data, failure, reload, refresh } = useLoad((signal) => open(reference, token, signal), [reference, token]);
  const [reported, setReported] = useState<{ outcome?: Outcome; booking?: BookingView }>({});
  const opened = data && withAnswer(data, reported.booking);
  const ahead = aheadOf(opened?.parts ?? []);
  const [next] = ahead;
  useWatching(next?.booking, refresh);
  useEffect(() => {
    if (next?.booking.name) rememberBooking({ booking: next.booking, manageToken: next.token });
  }, [next?.booking.endsAt]);
  if (!opened || !next) return { managed: undefined, failure, reload };

  function report(outcome?: Outcome, booking?: BookingView): void {
    setReported({ outcome, booking });
    reload();
  }

  const managed: Managed = {
    ...next,
    ...opened,
    ahead,
    scope: opened.parts.length > 1 ? "all" : "one",
    canChange: ahead.every(({ canChange, booking }) => canChange && booking.stage === "booked"),
    canCancel: ahead.every(({ canCancel }) => canCancel),
    changeDeadline: ahead.map(({ changeDeadline }) => changeDeadline).sort()[0] ?? next.changeDeadline,
    path: managePath(reference),
    outcome: reported.outcome,
    report,
  };
  return { managed, failure, reload };
}
