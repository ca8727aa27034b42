import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../api/client.ts";
import { mayActAs } from "../../staff/session.ts";
import { admin } from "../../strings/admin.ts";
import { list } from "../../strings/admin-list.ts";
import { subscriptionList as text } from "../../strings/admin-subscription-list.ts";
import { Button } from "../../ui/Button.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { url } from "../../ui/router.tsx";
import { Empty } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { Listing, NoMatch } from "../desk/listing/Listing.tsx";
import { refreshLiveViews, useLiveLoad } from "../desk/live.ts";
import { exportAddress, type Filters, LIST_PATH, listAddress, readFilters } from "./filters.ts";
import { type Created, NewSubscriptionDialog } from "./NewSubscription.tsx";
import { SubscriberLink } from "./SubscriberLink.tsx";
import { SubscriptionFilters } from "./SubscriptionFilters.tsx";
import { SubscriptionsTable } from "./SubscriptionsTable.tsx";

function Subscriptions({ filters }: { filters: Filters }): JSX.Element {
  const cursor = url.value.searchParams.get("cursor") || undefined;
  const query = { ...filters, include: "plan,usage,invoices", cursor };
  const page = useLiveLoad(
    (signal) => api("GET /api/admin/subscriptions", { query, signal }),
    [listAddress(filters, cursor)],
  );
  const isNarrowed = listAddress({ ...filters, sort: undefined }, cursor) !== LIST_PATH;
  const nothing = isNarrowed ? <NoMatch text={text.noMatch} listHref={LIST_PATH} /> : <Empty>{text.none}</Empty>;
  return (
    <Listing
      load={page}
      pageAddress={(turnedTo) => listAddress(filters, turnedTo)}
      cursor={cursor}
      countOf={({ subscriptions }) => text.count(subscriptions.length)}
      zoneNote={text.zoneNote}
    >
      {({ subscriptions }) =>
        subscriptions.length > 0 ? <SubscriptionsTable subscriptions={subscriptions} /> : nothing
      }
    </Listing>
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
    refreshLiveViews();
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
      <Subscriptions filters={filters} />
      {isAdding && <NewSubscriptionDialog plans={plans} onDone={added} onClose={() => setAdding(false)} />}
    </div>
  );
}
