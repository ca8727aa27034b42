import type { ComponentChildren, JSX } from "preact";
import type { CustomerLink } from "../../../../domain/booking/schemas/answers.ts";
import { WayBack } from "../../../staff/WayBack.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link } from "../../../ui/router.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { AlertBanner } from "../customer/Alerts.tsx";
import { customerAddress } from "../customer/address.ts";
import { deskCustomer } from "../customer/strings.ts";
import type { Live } from "../live.ts";
import { Scrubber } from "../replay/Scrubber.tsx";
import type { ReplayProps } from "../replay/stop.ts";
import { Trail } from "../replay/Trail.tsx";
import { StaleNotice } from "../StaleNotice.tsx";
import "../../parts/parts.css";
import "./RecordPage.css";

interface PageProps<Data> {
  load: Live<Data>;
  /** The list that it belongs to. */
  list: { href: string; label: string };
  notFound: JSX.Element;
  children: (record: Data) => ComponentChildren;
}

/** The page of one booking, subscription or customer: the way back, and the record once it is there. */
export function RecordPage<Data>({ load, list, notFound, children }: PageProps<Data>): JSX.Element {
  if (load.failure?.status === 404) return notFound;
  return (
    <div class="stack">
      <WayBack {...list} />
      <StaleNotice load={load} />
      <Loaded load={load}>{children}</Loaded>
    </div>
  );
}

interface HeadProps {
  /** For the browser's tab and history, which should not keep a guest's name. */
  title: string;
  name: string;
  /** The service or the plan. */
  subject: string;
  reference: string;
  customer: CustomerLink;
  /** The record's buttons, and what the last one came to. */
  children: ComponentChildren;
}

export function RecordHead({ title, name, subject, reference, customer, children }: HeadProps): JSX.Element {
  return (
    <>
      <div class="page-head record-head">
        <div>
          <PageTitle title={title}>{name}</PageTitle>
          <p class="muted">
            {subject} · <code>{reference}</code>
            {customer && (
              <>
                {" · "}
                <Link href={customerAddress(customer.id)}>{deskCustomer.record}</Link>
              </>
            )}
          </p>
        </div>
        {children}
      </div>
      <AlertBanner alerts={customer?.alerts ?? []} />
    </>
  );
}

interface ReplayedProps {
  replay: ReplayProps;
  zone: string;
  /** The record's cards. */
  children: ComponentChildren;
}

/** The scrubber, over the cards and the trail that follow it. */
export function Replayed({ replay, zone, children }: ReplayedProps): JSX.Element {
  return (
    <>
      <Scrubber {...replay} />
      <div class="setup-columns">
        <div class="stack">{children}</div>
        <Trail {...replay} zone={zone} />
      </div>
    </>
  );
}
