import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../../ui/Button.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { isOver } from "../../../ui/plans/coverage.ts";
import { PlanTerms } from "../../../ui/plans/PlanTerms.tsx";
import { url } from "../../../ui/router.tsx";
import { LinkPanel } from "../../panels/LinkPanel.tsx";
import type { Outcome } from "../../panels/OutcomeNotice.tsx";
import { OutcomeNotice } from "../../panels/OutcomeNotice.tsx";
import { Panel } from "../../panels/Panel.tsx";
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

/** Straight after a claim it is the confirmation too, with the link on top. */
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

  return (
    <div class="stack-large">
      <PageTitle title={isNew ? welcome : words.page} />
      {outcome && <OutcomeNotice outcome={outcome} />}
      {isNew && linkPanel}
      <div class="panel-columns">
        <div class="stack">
          <Credits {...statement} />
          <Standing {...statement} />
          <Bookings {...statement} />
          <Invoices {...statement} />
        </div>
        <div class="stack">
          <Panel title={words.terms}>
            <PlanTerms plan={terms} />
            {wouldCancelAt && (
              <p>
                <Button onClick={() => setCancelling(true)}>{words.cancel.action}</Button>
              </p>
            )}
          </Panel>
          <History {...statement} />
          {!isNew && linkPanel}
        </div>
      </div>
      {isCancelling && (
        <CancelPlan {...{ statement, token, refresh }} onDone={cancelled} onClose={() => setCancelling(false)} />
      )}
    </div>
  );
}
