import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { Checkbox } from "../../../ui/choices.tsx";
import { creditsLeftAt, creditsNeeded, runsAt } from "../../../ui/plans/coverage.ts";
import { planTerms } from "../../../ui/plans/strings.ts";
import { formatCredits, formatDiscount } from "../../../ui/plans/wording.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import type { Submission } from "../../../ui/useSubmit.ts";
import { updateChoice } from "../../draft/draft.ts";
import { guestPlans } from "../../plans/strings.ts";
import type { OwnPlan } from "../../plans/subscription/remembered.ts";
import { type Statement, useSubscription } from "../../plans/subscription/useSubscription.ts";
import { planFor, repeatFor } from "./order.ts";

interface Props {
  service: ServiceView;
  slot: PickedSlot;
  plan: OwnPlan;
  submission: Submission;
}

const words = guestPlans.booking;

function Coverage({ service, slot, statement }: Props & { statement: Statement }): JSX.Element {
  const { subscription, terms, usage } = statement;
  const warning = (...sentences: (string | false | null)[]): JSX.Element => (
    <Notice tone="warn">{sentences.filter(Boolean).join(" ")}</Notice>
  );
  if (!runsAt(subscription, slot.startsAt)) return warning(words.notRunning, words.waysOut);

  const left = creditsLeftAt(usage, slot.startsAt);
  const needed = creditsNeeded(terms, slot.durationMinutes);
  const balance = terms.quota && left !== null ? words.left[terms.quota.per](formatCredits(terms, left)) : null;
  const advice = terms.quota?.per === "total" ? words.wayOut : words.waysOut;
  if (left !== null && left < needed) return warning(balance, left > 0 && words.notEnough, advice);

  const uses = (repeatFor(service) ? words.eachUses : words.uses)(formatCredits(terms, needed));
  return (
    <div>
      <p>{balance ? `${balance} ${uses}` : planTerms.unlimited}</p>
      {service.price && <p class="muted">{formatDiscount(terms, service.price.currency)}</p>}
    </div>
  );
}

/** What the guest's plan does for this booking. Only the guest switches it off, since that changes the price. */
export function PlanCard(props: Props): JSX.Element {
  const { service, plan, submission } = props;
  const load = useSubscription(plan.reference, plan.token);
  const isUsed = planFor(service) !== undefined;

  // A refusal may mean that the credits have gone since they were read.
  useEffect(() => {
    if (submission.problems.length > 0) void load.refresh();
  }, [submission.problems]);

  function use(isWanted: boolean): void {
    updateChoice(service, { withoutPlan: !isWanted });
    submission.clear();
  }

  return (
    <section class="card stack" inert={submission.busy}>
      <h2>{guestPlans.page}</h2>
      <Checkbox name="plan" label={words.use(plan.terms.name)} value={isUsed} onChange={use} />
      {isUsed ? (
        <Loaded load={load}>{(statement) => <Coverage {...props} statement={statement} />}</Loaded>
      ) : (
        <p class="muted">{words.without}</p>
      )}
    </section>
  );
}
