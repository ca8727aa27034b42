import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { sumOf } from "../../../../domain/core/sum.ts";
import { lengthWith } from "../../../../domain/schedule/own-terms.ts";
import { Checkbox } from "../../../ui/choices.tsx";
import { creditsLeftAt, creditsNeeded, runsAt } from "../../../ui/plans/coverage.ts";
import { planTerms } from "../../../ui/plans/strings.ts";
import { formatCredits, formatDiscount } from "../../../ui/plans/wording.ts";
import { Loaded, Notice } from "../../../ui/states.tsx";
import type { Submission } from "../../../ui/useSubmit.ts";
import { updateChoice } from "../../draft/draft.ts";
import { guestPlans } from "../../plans/strings.ts";
import type { OwnPlan } from "../../plans/subscription/remembered.ts";
import { type Statement, useSubscription } from "../../plans/subscription/useSubscription.ts";
import { type Order, planFor, repeatFor } from "./order.ts";

interface Props {
  order: Order;
  plan: OwnPlan;
  submission: Submission;
}

const words = guestPlans.booking;

function Coverage({ order, statement }: Props & { statement: Statement }): JSX.Element {
  const { subscription, terms, usage } = statement;
  const warning = (...sentences: (string | false | null)[]): JSX.Element => (
    <Notice tone="warn">{sentences.filter(Boolean).join(" ")}</Notice>
  );
  if (!runsAt(subscription, order.slot.startsAt)) return warning(words.notRunning, words.waysOut);

  const left = creditsLeftAt(usage, order.slot.startsAt);
  // A plan's minutes count a service's own length, without its add-ons.
  const minutes = order.parts.flatMap(({ service, staff, chosenMinutes, plan }) =>
    plan ? lengthWith(service, staff, [], chosenMinutes) : [],
  );
  const needed = sumOf(minutes.map((each) => creditsNeeded(terms, each)));
  const currency = order.parts.find((part) => part.plan && part.price)?.price?.currency;
  const balance = terms.quota && left !== null ? words.left[terms.quota.per](formatCredits(terms, left)) : null;
  const advice = terms.quota?.per === "total" ? words.wayOut : words.waysOut;
  if (left !== null && left < needed) return warning(balance, left > 0 && words.notEnough, advice);

  const uses = (repeatFor(order) ? words.eachUses : words.uses)(formatCredits(terms, needed));
  return (
    <div class="small">
      <p>{balance ? `${balance} ${uses}` : planTerms.unlimited}</p>
      {currency && <p class="muted">{formatDiscount(terms, currency)}</p>}
    </div>
  );
}

/** What the guest's plan does for this booking. Only the guest switches it off, since that changes the price. */
export function PlanChoice(props: Props): JSX.Element {
  const { order, plan, submission } = props;
  const load = useSubscription(plan.reference, plan.token);
  const isUsed = planFor(order.lineup) !== undefined;

  // A refusal may mean that the credits have gone since they were read.
  useEffect(() => {
    if (submission.problems.length > 0) void load.refresh();
  }, [submission.problems]);

  function use(isWanted: boolean): void {
    updateChoice(order.service, { withoutPlan: !isWanted });
    submission.clear();
  }

  return (
    <section aria-label={guestPlans.page}>
      <Checkbox name="plan" label={words.use(plan.terms.name)} value={isUsed} onChange={use} />
      {isUsed ? (
        <Loaded load={load}>{(statement) => <Coverage {...props} statement={statement} />}</Loaded>
      ) : (
        <p class="muted small">{words.without}</p>
      )}
    </section>
  );
}
