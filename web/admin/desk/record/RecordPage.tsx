import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { CustomerLink } from "../../../../domain/booking/schemas/answers.ts";
import { WayBack } from "../../../staff/WayBack.tsx";
import { Checkbox } from "../../../ui/choices.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link } from "../../../ui/router.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { AlertBanner } from "../customer/Alerts.tsx";
import { customerAddress } from "../customer/address.ts";
import { deskCustomer } from "../customer/strings.ts";
import type { Live } from "../live.ts";
import { routeOf } from "../replay/folding.ts";
import { Scrubber } from "../replay/Scrubber.tsx";
import type { ReplayProps } from "../replay/stop.ts";
import { trail } from "../replay/strings.ts";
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
  /** A card that belongs on the first screen too: above the trail, or on a phone after the first card. */
  aside?: ComponentChildren;
  /** The record's cards. */
  children: ComponentChildren;
}

/** The scrubber, over the cards and the trail that follow it. */
export function Replayed({ replay, zone, aside, children }: ReplayedProps): JSX.Element {
  const { stops, step, onStep } = replay;
  const [isUnfolded, setUnfolded] = useState(false);
  const route = routeOf(stops, step, !isUnfolded);
  const automatic = stops.filter((stop) => stop.isAutomatic).length;
  return (
    <>
      <Scrubber route={route} onStep={onStep} />
      <div class="setup-columns record-columns">
        <div class="stack">{children}</div>
        <div class="stack">
          {aside}
          <Trail route={route} onStep={onStep} zone={zone}>
            {automatic > 0 && (
              <Checkbox
                name="automatic"
                label={trail.showAutomatic(automatic)}
                value={isUnfolded}
                onChange={setUnfolded}
              />
            )}
          </Trail>
        </div>
      </div>
    </>
  );
}
