import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { admin } from "../../../staff/strings.ts";
import { NotFound } from "../../../ui/NotFound.tsx";
import { Warnings } from "../../desk/customer/Alerts.tsx";
import { CUSTOMERS_PATH, customerAddress, lastCustomersAddress } from "../../desk/customer/address.ts";
import { refreshLiveViews, useLiveLoad } from "../../desk/live.ts";
import { RecordPage } from "../../desk/record/RecordPage.tsx";
import { Views } from "../../desk/Views.tsx";
import { DoneInEditor } from "../../parts/Done.tsx";
import type { PageProps } from "../../parts/page.ts";
import { useTasks } from "../../parts/useTasks.tsx";
import { customersText as text } from "../strings.ts";
import { Head } from "./Head.tsx";
import { History } from "./History.tsx";
import { Manage } from "./Manage.tsx";
import { Duplicates, Merged } from "./merges.tsx";
import { Notes } from "./Notes.tsx";
import { Plans } from "./Plans.tsx";
import { type CustomerRecord, loadRecord } from "./record.ts";
import { Totals } from "./Totals.tsx";
import { Visits } from "./Visits.tsx";
import "./CustomerPage.css";

interface Props {
  record: CustomerRecord;
  isHistory: boolean;
  loadMore: () => void;
}

function Customer({ record, isHistory, loadMore }: Props): JSX.Element {
  const { customer } = record;
  const tasks = useTasks(refreshLiveViews);
  const cards = { customer, tasks };
  const views = [
    { name: text.views.overview, href: customerAddress(customer.id), isCurrent: !isHistory },
    { name: text.views.history, href: `${customerAddress(customer.id)}/history`, isCurrent: isHistory },
  ];
  return (
    <>
      <Head record={record} tasks={tasks} />
      <Warnings customer={customer} />
      <DoneInEditor />
      {tasks.view}
      <div class="customer-summary">
        <Totals totals={record.totals} />
        <Views label={text.views.label} views={views} />
      </div>
      {isHistory ? (
        <History customer={customer} />
      ) : (
        <div class="setup-columns">
          <div class="stack">
            <Plans subscriptions={record.subscriptions} />
            <Visits record={record} tasks={tasks} loadMore={loadMore} />
          </div>
          <div class="stack">
            <Duplicates {...cards} />
            <Notes id={customer.id} notes={customer.notes} />
            <Merged {...cards} />
            <Manage {...cards} upcoming={record.totals.upcoming} />
          </div>
        </div>
      )}
    </>
  );
}

export default function CustomerPage({ params: { id = "", view } }: PageProps): JSX.Element {
  // No input of the load, or the page would go blank for each further page of bookings.
  const pages = useRef(1);
  const load = useLiveLoad((signal) => loadRecord(id, pages.current, signal), [id]);

  function loadMore(): void {
    pages.current += 1;
    load.reload();
  }

  return (
    <RecordPage
      load={load}
      list={{ href: lastCustomersAddress.value, label: admin.pages.customers }}
      notFound={
        <NotFound title={text.notFoundTitle} text={text.notFoundText} href={CUSTOMERS_PATH} action={text.toList} />
      }
    >
      {(record) => <Customer record={record} isHistory={view === "history"} loadMore={loadMore} />}
    </RecordPage>
  );
}
