import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { formatReference } from "../../../../domain/core/reference.ts";
import { type Answer, api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { common } from "../../../language/strings.ts";
import { extras } from "../../../ui/booking/strings.ts";
import { Terms, termsOf } from "../../../ui/booking/Terms.tsx";
import { priceOfAll, termsOfAll } from "../../../ui/booking/visit-terms.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { AddToCalendar } from "../../outside-calendars/AddToCalendar.tsx";
import { PlanName } from "../../plans/subscription/PlanName.tsx";
import { Appointment } from "../summary/Appointment.tsx";
import { PartsPrice } from "../summary/PartsPrice.tsx";
import { standingParts } from "../summary/parts.ts";
import { useBooking } from "../useBooking.ts";
import { headlineOf, Receipt } from "./Receipt.tsx";
import type { Booked } from "./request.ts";
import { checkout } from "./strings.ts";

type Latest = Answer<"GET /api/bookings/manage/:reference">;

async function loadParts(parts: Booked[], signal: AbortSignal): Promise<Result<Latest[]>> {
  const answers = await Promise.all(
    parts.map(({ booking: { reference }, manageToken: token }) =>
      api("GET /api/bookings/manage/:reference", { params: { reference }, token, signal }),
    ),
  );
  return answers.find((answer) => !answer.ok) ?? success(answers.flatMap((answer) => (answer.ok ? answer.data : [])));
}

/** Of the parts that stand. */
function Bill({ parts, latest }: { parts: BookingView[]; latest: Latest[] }): JSX.Element | null {
  const [first] = parts;
  const price = priceOfAll(parts.map((part) => part.price));
  if (!first || !price) return null;
  const terms = latest.flatMap((each) => (each.terms ? termsOf(each.terms) : []));
  return (
    <div class="checkout-terms">
      <PartsPrice parts={parts} />
      <Terms
        terms={terms.length === parts.length ? termsOfAll(terms, first.startsAt) : null}
        price={price}
        zone={zoneOf(first)}
        isUnconfirmed={first.status !== "confirmed"}
      />
    </div>
  );
}

/** Of one booking, or of a visit with all of its parts. */
export function Confirmation({ first, visit = [first] }: { first: Booked; visit?: Booked[] | undefined }): JSX.Element {
  const { reference } = first.booking;
  const later = visit.slice(1);
  // Back can lead here after a move or a cancellation, and must not show the old truth.
  const own = useBooking(reference, first.manageToken).data;
  const others = useLoad((signal) => loadParts(later, signal), [reference, (own ?? first).booking.status]).data;
  const parts = [own ?? first, ...(others ?? later)].map(({ booking }) => booking);
  const standing = standingParts(parts);
  const [booking = first.booking] = standing;
  const plan = standing.find(({ subscription }) => subscription)?.subscription;
  const position = own?.waitlistPosition;
  const { labels } = common;

  return (
    <Receipt
      headline={headlineOf(booking)}
      booking={booking}
      manageUrl={first.manageUrl}
      canMail={own?.canMail}
      appointment={<Appointment bookings={parts} />}
    >
      <AddToCalendar booking={first.booking} token={first.manageToken} parts={parts} />
      <div>
        <SummaryList
          isCompact
          rows={[
            { label: labels.status, value: !isLive(booking.status) && <StatusBadge status={booking.status} /> },
            { label: checkout.position, value: position && <strong>{position}</strong> },
            { label: labels.name, value: booking.name },
            // Where mail is sent, the note above names the address.
            { label: labels.email, value: !own?.canMail && booking.email },
            { label: labels.reference, value: <code>{formatReference(reference)}</code> },
            { label: extras.plan, value: plan && <PlanName {...plan} /> },
          ]}
        />
        {isLive(booking.status) && <Bill parts={standing} latest={[...(own ? [own] : []), ...(others ?? [])]} />}
      </div>
    </Receipt>
  );
}
