import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../../ui/Button.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { isOver } from "../../../ui/plans/coverage.ts";
import { PlanTerms } from "../../../ui/plans/PlanTerms.tsx";
import { SubscriptionBadge } from "../../../ui/plans/SubscriptionBadge.tsx";
import { url } from "../../../ui/router.tsx";
import { Fold } from "../../panels/Fold.tsx";
import { LinkPanel } from "../../panels/LinkPanel.tsx";
import type { Outcome } from "../../panels/OutcomeNotice.tsx";
import { OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { Sheet } from "../../panels/Sheet.tsx";
import { guestPlans as words } from "../strings.ts";
import { CancelPlan } from "./CancelPlan.tsx";
import { Bookings, Credits, History, Invoices, Standing } from "./panels.tsx";
import { subscriptionPath } from "./remembered.ts";
import type { Statement } from "./useSubscription.ts";

interface Props {
  statement: Statement;
  token: string;
  refresh: () => Promise<void>;
}

/** Straight after a claim it is the confirmation too, with the link unfolded. */
export function Overview({ statement, token, refresh }: Props): JSX.Element {
  const { subscription, terms, wouldCancelAt } = statement;
  const [isCancelling, setCancelling] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>();
  const isNew = url.value.searchParams.has("new") && !isOver(subscription) && !subscription.canceledAt;
  const welcome = subscription.status === "requested" ? words.welcome.requested : words.welcome.subscribed;
  const link = `${location.origin}${subscriptionPath(subscription.reference)}#token=${token}`;
  const linkPanel = <LinkPanel link={link} text={words.link.text} isOpen={isNew} />;

  function cancelled(): void {
    setCancelling(false);
    setOutcome({ tone: "good", text: words.cancel.done });
  }

  const more = (
    <>
      {isNew && linkPanel}
      <Invoices {...statement} />
      <Fold title={words.terms} startsOpen="where there is room">
        <PlanTerms plan={terms} />
      </Fold>
      <Standing {...statement} />
      <History {...statement} />
      {!isNew && linkPanel}
      {wouldCancelAt && (
        <div class="panel">
          <p class="panel-actions">
            <Button onClick={() => setCancelling(true)}>{words.cancel.action}</Button>
          </p>
        </div>
      )}
    </>
  );
  return (
    <Sheet more={more}>
      <div class="sheet-title">
        <PageTitle title={isNew ? welcome : words.page} />
        <SubscriptionBadge status={subscription.status} />
      </div>
      {outcome && <OutcomeNotice outcome={outcome} />}
      <Credits {...statement} />
      <Bookings {...statement} />
      {isCancelling && (
        <CancelPlan {...{ statement, token, refresh }} onDone={cancelled} onClose={() => setCancelling(false)} />
      )}
    </Sheet>
  );
}
