import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { mayActAs } from "../../staff/session.ts";
import { admin } from "../../strings/admin.ts";
import { calendar } from "../../strings/admin-calendar.ts";
import { list } from "../../strings/admin-list.ts";
import { dateIn, localZone } from "../../strings/format.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link, url } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { Paging } from "../desk/listing/Paging.tsx";
import { useLive } from "../desk/live.ts";
import { FilterBar } from "../desk/search/FilterFields.tsx";
import { countFilters, exportAddress, type Filters, listAddress, readFilters } from "../desk/search/filters.ts";
import { loadListing } from "../desk/search/load.ts";
import { lastListAddress } from "../desk/search/place.ts";
import { BookingsTable } from "./BookingsTable.tsx";
import { NoBookingsYet } from "./NoBookingsYet.tsx";
import "./BookingsPage.css";

function Views({ filters }: { filters: Filters }): JSX.Element {
  const today = dateIn(Date.now(), localZone);
  const views: [string, Filters][] = [
    [list.all, { sort: "created" }],
    [list.today, { sort: "start", from: today, to: today }],
    [list.upcoming, { sort: "start", from: today }],
    [list.toConfirm, { sort: "start", status: "pending" }],
  ];
  return (
    <nav class="views" aria-label={list.views}>
      {views.map(([label, view]) => (
        <Link key={label} href={listAddress(view)} aria-current={listAddress(view) === listAddress(filters)}>
          {label}
        </Link>
      ))}
    </nav>
  );
}

function Nothing({ isNarrowed }: { isNarrowed: boolean }): JSX.Element {
  if (!isNarrowed) return <NoBookingsYet />;
  return (
    <Empty>
      <p>{list.noMatch}</p>
      <Link href="/admin">{list.clear}</Link>
    </Empty>
  );
}

export default function BookingsPage(): JSX.Element {
  const filters = readFilters(url.value.searchParams);
  const cursor = url.value.searchParams.get("cursor") || undefined;
  const address = listAddress(filters, cursor);
  const listing = useLive((signal) => loadListing(filters, cursor, signal), [address]);
  useEffect(() => {
    lastListAddress.value = address;
  }, [address]);

  const isNarrowed = Boolean(filters.q || cursor) || countFilters(filters) > 0;
  const count = cursor || listing.data?.nextCursor ? list.countOnPage : list.count;
  return (
    <div class="stack">
      <div class="page-head">
        <PageTitle title={admin.pages.bookings} />
        <div class="list-tools">
          <Views filters={filters} />
          {mayActAs("manager") && (
            <a class="button" href={exportAddress(filters)} download>
              {list.exportCsv}
            </a>
          )}
        </div>
      </div>
      <FilterBar filters={filters} />
      <p class="list-caption muted small">
        <span role="status">{listing.data && count(listing.data.bookings.length)}</span>
        <span>{list.zoneNote}</span>
      </p>
      {listing.isStale && <Notice tone="warn">{calendar.stale}</Notice>}
      <div class="listing">
        <Loaded load={listing}>
          {({ bookings }) =>
            bookings.length > 0 ? <BookingsTable bookings={bookings} /> : <Nothing isNarrowed={isNarrowed} />
          }
        </Loaded>
      </div>
      <Paging key={cursor} filters={filters} cursor={cursor} nextCursor={listing.data?.nextCursor} />
    </div>
  );
}
