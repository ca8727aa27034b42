import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { CustomerSubscription } from "../../../../domain/customers/routes.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { creditsLeftAt, isOver } from "../../../ui/plans/coverage.ts";
import { SubscriptionBadge } from "../../../ui/plans/SubscriptionBadge.tsx";
import { planTerms } from "../../../ui/plans/strings.ts";
import { formatCredits } from "../../../ui/plans/wording.ts";
import { Notice } from "../../../ui/states.tsx";
import { Warnings } from "../../desk/customer/Alerts.tsx";
import { type LastVisit, lastVisitOf } from "../../desk/customer/again.ts";
import { CustomerName } from "../../desk/customer/CustomerName.tsx";
import { CustomerPicker } from "../../desk/customer/CustomerPicker.tsx";
import { deskCustomer } from "../../desk/customer/strings.ts";
import { describeVisit } from "../../desk/customer/wording.ts";
import { Dotted } from "../../desk/Dotted.tsx";
import { newBookingText as text } from "./strings.ts";
import type { Caller } from "./useCaller.ts";
import "./caller.css";

interface Props {
  caller: Caller;
  /** The service that the form is at. */
  service: string;
  onService: (slug: string) => void;
  onAgain?: (visit: LastVisit) => void;
  /** Offers to take what was typed as a new customer's name, number or address. */
  onNew?: (typed: string) => void;
  onType?: (typed: string) => void;
}

function PlanLine({
  plan,
  service,
  onService,
}: Pick<Props, "service" | "onService"> & { plan: CustomerSubscription }): JSX.Element {
  const { terms, usage, status } = plan;
  const [first] = terms.services;
  const left = creditsLeftAt(usage, new Date().toISOString());
  const credits = left === null ? planTerms.unlimited : planTerms.usage.left(formatCredits(terms, left));
  return (
    <div class="cluster caller-plan">
      <p>
        <strong>{plan.planName}</strong> · {credits}
      </p>
      {status !== "active" && <SubscriptionBadge status={status} />}
      {first && !terms.services.includes(service) && (
        <Button variant="quiet" onClick={() => onService(first)}>
          {text.plan.toService(terms.serviceNames[0] ?? first)}
        </Button>
      )}
    </div>
  );
}

/** The search for a caller, and then who was found. */
export function CallerSearch({
  caller: { customer, record, choose },
  service,
  onService,
  onAgain,
  onNew,
  onType,
}: Props): JSX.Element {
  const card = useRef<HTMLElement>(null);
  const wasChosen = useRef(false);
  // The search is gone, and the focus with it. From here the alerts are read out next.
  useLayoutEffect(() => {
    wasChosen.current ||= Boolean(customer);
    card.current?.focus();
  }, [customer?.id]);
  const lastVisit = lastVisitOf(record.data);
  const plans = record.data?.subscriptions.filter((each) => each.startsAt && !isOver(each)) ?? [];
  const failure = record.failure && (
    <Notice tone="warn">
      <p>
        {text.recordFailed} {record.failure.detail}
      </p>
      <p>
        <Button onClick={record.reload}>{common.retry}</Button>
      </p>
    </Notice>
  );

  if (!customer) {
    // On a phone, the keyboard would cover the page.
    const takesFocus = wasChosen.current || matchMedia("(pointer: fine)").matches;
    return (
      <div class="caller-columns">
        <div class="stack">
          <CustomerPicker takesFocus={takesFocus} onPick={choose} onNew={onNew} onType={onType} />
          {failure}
        </div>
      </div>
    );
  }
  return (
    <section ref={card} class="card stack caller-found" tabIndex={-1} aria-label={text.found}>
      <div class="page-head">
        <CustomerName customer={customer} isLink />
        <div class="cluster">
          {lastVisit && (
            <>
              <p class="muted small">
                <Dotted>{describeVisit(lastVisit)}</Dotted>
              </p>
              {onAgain && <Button onClick={() => onAgain(lastVisit)}>{deskCustomer.bookAgain}</Button>}
            </>
          )}
          <Button variant="quiet" onClick={() => choose(undefined)}>
            {text.someoneElse}
          </Button>
        </div>
      </div>
      <Warnings customer={customer} />
      {plans.map((plan) => (
        <PlanLine key={plan.reference} {...{ plan, service, onService }} />
      ))}
      {failure}
    </section>
  );
}
