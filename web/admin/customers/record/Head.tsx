import type { JSX } from "preact";
import { admin } from "../../../staff/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link } from "../../../ui/router.tsx";
import { bookingForAddress } from "../../desk/customer/address.ts";
import { againAddress, lastVisitOf } from "../../desk/customer/again.ts";
import { deskCustomer } from "../../desk/customer/strings.ts";
import { describeVisit, nameOf } from "../../desk/customer/wording.ts";
import { PhoneLink } from "../../desk/PhoneLink.tsx";
import { MailLink } from "../../desk/record/MailLink.tsx";
import type { Tasks } from "../../parts/useTasks.tsx";
import { customersText as text } from "../strings.ts";
import { EditDialog } from "./dialogs.tsx";
import type { CustomerRecord } from "./record.ts";

export function Head({ record, tasks }: { record: CustomerRecord; tasks: Tasks }): JSX.Element {
  const { customer } = record;
  const lastVisit = lastVisitOf(record);
  const { id, reading, phone, email } = customer;
  return (
    <div class="page-head customer-head">
      <div>
        {reading && (
          <p class="muted small">
            <span class="visually-hidden">{text.reading} </span>
            {reading}
          </p>
        )}
        <PageTitle title={text.title}>{nameOf(customer)}</PageTitle>
        <p class="customer-contact">
          {phone && <PhoneLink phone={phone} />}
          {email && <MailLink address={email} />}
          {!phone && !email && <span class="muted">{deskCustomer.unreachable}</span>}
        </p>
      </div>
      <div class="customer-actions">
        <div class="cluster">
          <Button onClick={() => tasks.open((task) => <EditDialog {...task} customer={customer} />)}>
            {text.edit.label}
          </Button>
          <Link class={lastVisit ? "button" : "button primary"} href={bookingForAddress(id)}>
            {admin.pages.newBooking}
          </Link>
          {lastVisit && (
            <Link class="button primary" href={againAddress(id, lastVisit)}>
              {deskCustomer.bookAgain}
            </Link>
          )}
        </div>
        {lastVisit && <p class="muted small">{describeVisit(lastVisit)}</p>}
      </div>
    </div>
  );
}
