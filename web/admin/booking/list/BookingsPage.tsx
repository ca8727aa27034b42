import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { dateIn, localZone } from "../../../language/format.ts";
import { admin } from "../../../staff/strings.ts";
import { url } from "../../../ui/router.tsx";
import { BOOKINGS_PATH, isHalfTyped } from "../../desk/address.ts";
import { FilterBar } from "../../desk/listing/FilterBar.tsx";
import { Listing, NoMatch } from "../../desk/listing/Listing.tsx";
import { fieldOf, useDraft } from "../../desk/listing/useDraft.ts";
import { useLiveLoad } from "../../desk/live.ts";
import { Views } from "../../desk/Views.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { FilterFields } from "../search/FilterFields.tsx";
import { countFilters, endsFirst, exportAddress, type Filters, listAddress, readFilters } from "../search/filters.ts";
import { loadListing } from "../search/load.ts";
import { lastListAddress } from "../search/place.ts";
import { BookingsTable } from "./BookingsTable.tsx";
import { NoBookingsYet } from "./NoBookingsYet.tsx";
import { list } from "./strings.ts";

function CommonViews({ filters }: { filters: Filters }): JSX.Element {
  const today = dateIn(Date.now(), localZone);
  const views: [string, Filters][] = [
    [list.all, { sort: "created" }],
    [list.today, { sort: "start", from: today, to: today }],
    [list.upcoming, { sort: "start", from: today }],
    [list.toConfirm, { sort: "start", status: "pending" }],
  ];
  const links = views.map(([name, view]) => ({
    name,
    href: listAddress(view),
    isCurrent: listAddress(view) === listAddress(filters),
  }));
  return <Views label={list.views} views={links} />;
}

const isReady = (draft: Filters): boolean => !endsFirst(draft) && ![draft.from, draft.to].some(isHalfTyped);

function BookingFilters({ filters }: { filters: Filters }): JSX.Element {
  const typed = useDraft(filters, listAddress, isReady);
  return (
    <FilterBar search={fieldOf(typed, "q")} searchExample={list.searchExample} count={countFilters(filters)}>
      <FilterFields {...typed} />
    </FilterBar>
  );
}

export default function BookingsPage(): JSX.Element {
  const filters = readFilters(url.value.searchParams);
  const cursor = url.value.searchParams.get("cursor") || undefined;
  const address = listAddress(filters, cursor);
  const listing = useLiveLoad((signal) => loadListing(filters, cursor, signal), [address]);
  useEffect(() => {
    lastListAddress.value = address;
  }, [address]);

  const isNarrowed = Boolean(filters.q || cursor) || countFilters(filters) > 0;
  const nothing = isNarrowed ? <NoMatch text={list.noMatch} listHref={BOOKINGS_PATH} /> : <NoBookingsYet />;
  return (
    <div class="stack">
      <PageHead title={admin.pages.bookings}>
        <CommonViews filters={filters} />
      </PageHead>
      <BookingFilters filters={filters} />
      <Listing
        load={listing}
        pageAddress={(page) => listAddress(filters, page)}
        cursor={cursor}
        countOf={({ bookings }) => list.count(bookings.length)}
        zoneNote={list.zoneNote}
        exportHref={exportAddress(filters)}
      >
        {({ bookings }) => (bookings.length > 0 ? <BookingsTable bookings={bookings} /> : nothing)}
      </Listing>
    </div>
  );
}
