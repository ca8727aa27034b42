import type { JSX } from "preact";
import { api } from "../../../api/client.ts";
import { admin } from "../../../staff/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { url } from "../../../ui/router.tsx";
import { Empty } from "../../../ui/states.tsx";
import { Listing, NoMatch } from "../../desk/listing/Listing.tsx";
import { refreshLiveViews, useLiveLoad } from "../../desk/live.ts";
import { PageHead } from "../../parts/PageHead.tsx";
import { useTasks } from "../../parts/useTasks.tsx";
import { exportAddress, type Filters, LIST_PATH, listAddress, readFilters } from "./filters.ts";
import { NewSubscriptionDialog } from "./NewSubscription.tsx";
import { SubscriptionFilters } from "./SubscriptionFilters.tsx";
import { SubscriptionsTable } from "./SubscriptionsTable.tsx";
import { subscriptionList as text } from "./strings.ts";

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
      exportHref={exportAddress(filters)}
    >
      {({ subscriptions }) =>
        subscriptions.length > 0 ? <SubscriptionsTable subscriptions={subscriptions} /> : nothing
      }
    </Listing>
  );
}

export default function SubscriptionsPage(): JSX.Element {
  const filters = readFilters(url.value.searchParams);
  const { open, view } = useTasks(refreshLiveViews);
  return (
    <div class="stack">
      <PageHead title={admin.pages.subscriptions}>
        <Button variant="primary" onClick={() => open((task) => <NewSubscriptionDialog {...task} />)}>
          {text.add}
        </Button>
      </PageHead>
      {view}
      <SubscriptionFilters filters={filters} />
      <Subscriptions filters={filters} />
    </div>
  );
}
