import type { JSX } from "preact";
import type { CustomerView } from "../../../../domain/customers/routes.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { trail } from "../replay/strings.ts";
import { deskCustomer as text } from "./strings.ts";
import "../../../ui/StatusBadge.css";
import "../../../ui/states.css";
import "./Alerts.css";

/** Not among the shared icons, which every guest downloads. */
export const AlertIcon = (): JSX.Element => (
  <svg class="icon alert-icon" viewBox="0 0 20 20" aria-hidden="true">
    <path d="M10 3l7.75 13.5H2.25zM10 8.25v3.5m0 2.25v.1" />
  </svg>
);

/** For a row of a list. A long text is cut there, and whole on the booking's page. */
export function AlertLine({ alerts }: { alerts: readonly string[] }): JSX.Element | null {
  if (alerts.length === 0) return null;
  const words = alerts.join(" · ");
  return (
    <span class="alert-line" title={words}>
      <AlertIcon />
      <span>
        <span class="visually-hidden">{text.alert} </span>
        {words}
      </span>
    </span>
  );
}

/** For the top of a page. */
export function AlertBanner({ alerts }: { alerts: readonly string[] }): JSX.Element | null {
  if (alerts.length === 0) return null;
  return (
    <ul class="notice danger alert-banner" aria-label={text.alerts}>
      {alerts.map((alert) => (
        <li key={alert}>
          <AlertIcon />
          <span>
            <span class="visually-hidden">{text.alert} </span>
            {alert}
          </span>
        </li>
      ))}
    </ul>
  );
}

export const BlockedBadge = (): JSX.Element => (
  <span class="badge warn">
    <Icon name="barred" />
    {text.blocked}
  </span>
);

/** What staff must know before they deal with a customer. */
export function Warnings({
  customer: { alerts, isBlocked, blockReason },
}: {
  customer: Pick<CustomerView, "alerts" | "isBlocked" | "blockReason">;
}): JSX.Element {
  return (
    <>
      <AlertBanner alerts={alerts} />
      {isBlocked && (
        <p class="notice warn block-notice">
          <Icon name="barred" />
          <span>
            {text.blockedText} {blockReason && trail.reason(blockReason)}
          </span>
        </p>
      )}
    </>
  );
}
