import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../api/client.ts";
import { mayActAs } from "../../staff/session.ts";
import { admin } from "../../strings/admin.ts";
import { list } from "../../strings/admin-list.ts";
import { subscriptionList as text } from "../../strings/admin-subscription-list.ts";
import { Button } from "../../ui/Button.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Link, url } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { exportAddress, type Filters, LIST_PATH, listAddress, readFilters } from "./filters.ts";
import { type Created, NewSubscriptionDialog, SubscriberLink } from "./NewSubscription.tsx";
import { SubscriptionFilters } from "./SubscriptionFilters.tsx";
import { SubscriptionsTable } from "./SubscriptionsTable.tsx";
import "../bookings/BookingsPage.css";
import "./SubscriptionsPage.css";

function Nothing({ filters }: { filters: Filters }): JSX.Element {
  if (listAddress({ ...filters, sort: undefined }) === LIST_PATH) return <Empty>{text.none}</Empty>;
  return (
    <Empty>
      <p>{text.noMatch}</p>
      <Link href={LIST_PATH}>{list.clear}</Link>
    </Empty>
  );
}

function Listing({ filters }: { filters: Filters }): JSX.Element {
  // The cursor of each page that has been turned to, the present one last.
  const [turned, setTurned] = useState<string[]>([]);
  const query = { ...filters, include: "plan,usage,invoices", cursor: turned.at(-1) };
  const page = useLoad((signal) => api("GET /api/admin/subscriptions", { query, signal }), [query.cursor]);
  const next = page.data?.nextCursor;
  const isPaged = Boolean(query.cursor || next);
  const count = page.data && text.count(page.data.subscriptions.length);
  return (
    <>
      <p class="list-caption muted small">
        <span role="status">{count && isPaged ? text.onPage(count) : count}</span>
        <span>{text.zoneNote}</span>
      </p>
      <div class="listing">
        <Loaded load={page}>
          {({ subscriptions }) =>
            subscriptions.length > 0 ? (
              <SubscriptionsTable subscriptions={subscriptions} />
            ) : (
              <Nothing filters={filters} />
            )
          }
        </Loaded>
      </div>
      {isPaged && (
        <nav class="cluster paging" aria-label={list.paging}>
          <Button busy={turned.length === 0} onClick={() => setTurned(turned.slice(0, -1))}>
            {list.previousPage}
          </Button>
          <Button busy={!next} onClick={() => next && setTurned([...turned, next])}>
            {list.nextPage}
          </Button>
        </nav>
      )}
    </>
  );
}

export default function SubscriptionsPage(): JSX.Element {
  const filters = readFilters(url.value.searchParams);
  const plans = useLoad((signal) => api("GET /api/admin/plans", { signal }), []);
  const [isAdding, setAdding] = useState(false);
  const [created, setCreated] = useState<Created>();

  function added(subscription: Created): void {
    setAdding(false);
    setCreated(subscription);
  }

  return (
    <div class="stack">
      <div class="page-head">
        <PageTitle title={admin.pages.subscriptions} />
        <div class="cluster">
          {mayActAs("manager") && (
            <a class="button" href={exportAddress(filters)} download>
              {list.exportCsv}
            </a>
          )}
          <Button variant="primary" onClick={() => setAdding(true)}>
            {text.add}
          </Button>
        </div>
      </div>
      {created && <SubscriberLink created={created} onDone={() => setCreated(undefined)} />}
      <SubscriptionFilters filters={filters} plans={plans.data?.plans ?? []} />
      <Listing key={`${listAddress(filters)} ${created?.subscription.reference}`} filters={filters} />
      {isAdding && <NewSubscriptionDialog plans={plans} onDone={added} onClose={() => setAdding(false)} />}
    </div>
  );
}
