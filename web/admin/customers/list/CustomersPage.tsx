import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { CustomerSummary } from "../../../../domain/customers/routes.ts";
import { api } from "../../../api/client.ts";
import { mayActAs } from "../../../staff/session.ts";
import { admin } from "../../../staff/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { Link, url } from "../../../ui/router.tsx";
import { Empty } from "../../../ui/states.tsx";
import { addressOf } from "../../desk/address.ts";
import { AlertLine, BlockedBadge } from "../../desk/customer/Alerts.tsx";
import { CUSTOMERS_PATH, customerAddress, lastCustomersAddress } from "../../desk/customer/address.ts";
import { deskCustomer } from "../../desk/customer/strings.ts";
import { nameOf } from "../../desk/customer/wording.ts";
import { Listing, NoMatch } from "../../desk/listing/Listing.tsx";
import { TableHead } from "../../desk/listing/RecordTable.tsx";
import { fieldOf, useDraft } from "../../desk/listing/useDraft.ts";
import { useLiveLoad } from "../../desk/live.ts";
import { desk } from "../../desk/strings.ts";
import { DoneInEditor } from "../../parts/Done.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { DETAIL_LABELS } from "../details/DetailsFields.tsx";
import { customersText } from "../strings.ts";
import { AddDialog } from "./AddDialog.tsx";
import "./CustomersPage.css";

const text = customersText.list;

const listAddress = ({ q }: { q?: string }, cursor?: string): string => addressOf(CUSTOMERS_PATH, { q, cursor });

function CustomersTable({ customers }: { customers: CustomerSummary[] }): JSX.Element {
  return (
    <table class="records customer-table" aria-label={admin.pages.customers}>
      <TableHead headings={[DETAIL_LABELS.name, DETAIL_LABELS.phone, DETAIL_LABELS.email, deskCustomer.alerts]} />
      <tbody>
        {customers.map((customer) => (
          <tr key={customer.id}>
            <th scope="row" class="cell-name">
              <Link href={customerAddress(customer.id)}>{nameOf(customer)}</Link> <small>{customer.reading}</small>
            </th>
            <td>{customer.phone}</td>
            <td>{customer.email}</td>
            <td>
              {customer.isBlocked && <BlockedBadge />}
              <AlertLine alerts={customer.alerts} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export default function CustomersPage(): JSX.Element {
  const [q, cursor] = ["q", "cursor"].map((name) => url.value.searchParams.get(name) || undefined);
  const address = listAddress({ q }, cursor);
  const typed = useDraft({ q }, listAddress, () => true);
  const page = useLiveLoad((signal) => api("GET /api/admin/customers", { query: { q, cursor }, signal }), [address]);
  const [isAdding, setAdding] = useState(false);
  useEffect(() => {
    lastCustomersAddress.value = address;
  }, [address]);

  const nothing = q || cursor ? <NoMatch text={text.noMatch} listHref={CUSTOMERS_PATH} /> : <Empty>{text.none}</Empty>;
  return (
    <div class="stack">
      <PageHead title={admin.pages.customers}>
        <div class="cluster">
          {mayActAs("manager") && (
            <Link class="button" href="/admin/spreadsheets">
              {text.import}
            </Link>
          )}
          <Button variant="primary" onClick={() => setAdding(true)}>
            {customersText.add.label}
          </Button>
        </div>
      </PageHead>
      <DoneInEditor />
      <search class="narrow">
        <TextField
          {...fieldOf(typed, "q")}
          type="search"
          autocomplete="off"
          label={desk.search}
          placeholder={deskCustomer.find.example}
        />
      </search>
      <Listing
        load={page}
        pageAddress={(turnedTo) => listAddress({ q }, turnedTo)}
        cursor={cursor}
        countOf={({ customers }) => text.count(customers.length)}
      >
        {({ customers }) => (customers.length > 0 ? <CustomersTable customers={customers} /> : nothing)}
      </Listing>
      {isAdding && <AddDialog onClose={() => setAdding(false)} />}
    </div>
  );
}
