import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { localZone } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { Link } from "../../../ui/router.tsx";
import { Empty } from "../../../ui/states.tsx";
import { BookingBadge } from "../../booking/parts/BookingBadge.tsx";
import { BookingTime } from "../../booking/parts/BookingTime.tsx";
import { withVisitsAsOne } from "../../booking/parts/visit.ts";
import { bookingText } from "../../booking/strings.ts";
import { bookingAddress } from "../../desk/address.ts";
import { Card } from "../../desk/record/Card.tsx";
import type { Tasks } from "../../parts/useTasks.tsx";
import { customersText } from "../strings.ts";
import { CancelAllDialog } from "./dialogs.tsx";
import type { CustomerRecord } from "./record.ts";

const text = customersText.visits;
const FIRST_SHOWN = 6;
const MORE_SHOWN = 50;

const isComing = ({ status, endsAt }: BookingView): boolean => isLive(status) && Date.parse(endsAt) > Date.now();

function balanceOf({ account, price }: BookingView): string | null {
  if (!price || !account?.balanceMinor) return null;
  const { toPay, toRefund } = bookingText.money;
  return (account.balanceMinor > 0 ? toPay : toRefund)(formatMoney(Math.abs(account.balanceMinor), price.currency));
}

function Visit({ booking, customerName }: { booking: BookingView; customerName: string | null }): JSX.Element {
  const { name, attendees } = booking;
  const facts = [
    booking.serviceName,
    booking.staffName,
    attendees > 1 && common.people(attendees),
    name && name !== customerName && text.under(name),
    booking.subscription?.planName,
    balanceOf(booking),
  ];
  return (
    <li>
      <div class="customer-visit">
        <Link href={bookingAddress(booking.reference)}>
          <BookingTime booking={booking} withZone={booking.serviceTimezone !== localZone} />
        </Link>
        <p class="muted small">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      <BookingBadge booking={booking} />
    </li>
  );
}

interface ListProps {
  title: string;
  bookings: BookingView[];
  customerName: string | null;
  /** Given while there are more than have been loaded. */
  loadMore: (() => void) | false;
  action?: JSX.Element | false;
}

function VisitList({ title, bookings, customerName, loadMore, action }: ListProps): JSX.Element | null {
  const [shown, setShown] = useState(FIRST_SHOWN);
  if (bookings.length === 0) return null;
  const hasMore = bookings.length > shown || loadMore;

  function showMore(): void {
    if (loadMore && shown + MORE_SHOWN > bookings.length) loadMore();
    setShown(shown + MORE_SHOWN);
  }

  return (
    <Card title={title}>
      <ul class="plain-list panel-rows customer-visits">
        {bookings.slice(0, shown).map((booking) => (
          <Visit key={booking.reference} booking={booking} customerName={customerName} />
        ))}
      </ul>
      {(hasMore || action) && (
        <div class="cluster">
          {hasMore && <Button onClick={showMore}>{text.more}</Button>}
          {action}
        </div>
      )}
    </Card>
  );
}

export function Visits({
  record,
  tasks,
  loadMore,
}: {
  record: CustomerRecord;
  tasks: Tasks;
  loadMore: () => void;
}): JSX.Element {
  const { customer, bookings, totals, nextOffset } = record;
  if (bookings.length === 0)
    return (
      <div class="card">
        <Empty>{text.none}</Empty>
      </div>
    );
  const { coming = [], past = [] } = Object.groupBy(withVisitsAsOne(bookings), (each) =>
    isComing(each) ? "coming" : "past",
  );
  const count = totals.upcoming - coming.filter(({ startsAt }) => Date.parse(startsAt) <= Date.now()).length;
  const more = nextOffset !== null && loadMore;
  const cancelAll = count > 0 && (
    <Button onClick={() => tasks.open((task) => <CancelAllDialog {...task} customer={customer} count={count} />)}>
      {customersText.cancelAll.label}
    </Button>
  );
  return (
    <>
      <VisitList
        title={text.coming}
        bookings={coming}
        customerName={customer.name}
        loadMore={past.length === 0 && more}
        action={cancelAll}
      />
      <VisitList title={text.past} bookings={past} customerName={customer.name} loadMore={more} />
    </>
  );
}
