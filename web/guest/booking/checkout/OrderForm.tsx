import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "../../../ui/Button.tsx";
import { Form } from "../../../ui/Form.tsx";
import { Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { draft } from "../../draft/draft.ts";
import { ActionBar } from "../../parts/ActionBar.tsx";
import { ConsentField } from "./DetailFields.tsx";
import { checkConsent, checkDetails } from "./details.ts";
import { formatTotal, OrderPrice, OrderTerms } from "./OrderPrice.tsx";
import { mayRepeat, type Order, planOnOffer } from "./order.ts";
import { PlanChoice } from "./PlanChoice.tsx";
import { RepeatChoice } from "./RepeatChoice.tsx";
import { unansweredAttempt } from "./request.ts";
import { SkipOffer } from "./SkipOffer.tsx";
import { checkout } from "./strings.ts";
import { submitOrder } from "./submit.ts";

export interface OrderProps {
  order: Order;
  /** Loads the services again, when the server knows them otherwise than the page. */
  onStale: () => Promise<void>;
}

interface Props extends OrderProps {
  /** The children are the details' fields, and not their review. */
  hasFields?: boolean;
  children: ComponentChildren;
}

function wordsFor({ lineup, isWaiting }: Order): { notes: string[]; action: string; busy: string } {
  if (isWaiting) return { notes: [checkout.willWait], action: checkout.submitWait, busy: checkout.submittingWait };
  const notes = lineup.some((each) => each.verifiesEmail) ? [checkout.willVerify] : [];
  return lineup.some((each) => each.requiresConfirmation)
    ? { notes: [...notes, checkout.willBePending], action: checkout.submitRequest, busy: checkout.submitting }
    : { notes, action: checkout.submit, busy: checkout.submitting };
}

/** The second half of a double click on the previous step's button must not book unread. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

/** The form that books. After its children come repeat and plan, price and terms, consent and the button. */
export function OrderForm({ order, onStale, hasFields = false, children }: Props): JSX.Element {
  const submission = useSubmit(() => {
    const problems = hasFields ? checkDetails(order.lineup) : checkConsent();
    return problems.length > 0 ? problems : submitOrder(order, onStale, hasFields);
  });
  const [asksConsent] = useState(hasFields || !draft.value.details.consent);
  const body = useRef<HTMLDivElement>(null);
  const words = wordsFor(order);
  const plan = planOnOffer(order.lineup);
  const unanswered = unansweredAttempt(order);

  // The guest has already asked for this booking, so after a reload the page finds out what became of it.
  useEffect(() => {
    if (unanswered === "same") void submission.submit();
  }, []);

  function afterSkip(): void {
    submission.clear();
    body.current?.closest("form")?.querySelector<HTMLElement>("[type=submit]")?.focus();
  }

  return (
    <Form submission={submission} class="checkout-form">
      {unanswered === "different" && <Notice tone="warn">{checkout.earlierInDoubt}</Notice>}
      <SkipOffer order={order} onSkip={afterSkip} />
      <div ref={body} class={hasFields ? "stack" : "stack review"} inert={submission.busy}>
        {children}
        {mayRepeat(order) && <RepeatChoice order={order} onChange={submission.clear} />}
        {plan && <PlanChoice order={order} plan={plan} submission={submission} />}
        <div class="checkout-terms">
          <OrderPrice order={order} />
          <OrderTerms order={order} />
          {words.notes.map((note) => (
            <p key={note} class="muted small">
              {note}
            </p>
          ))}
        </div>
        {asksConsent && <ConsentField />}
      </div>
      <ActionBar>
        <span class="visually-hidden" role="status">
          {submission.busy && words.busy}
        </span>
        <Button
          data-total={submission.busy || order.isWaiting ? undefined : formatTotal(order)}
          type="submit"
          variant="primary"
          busy={submission.busy}
          onClick={ignoreSecondClick}
        >
          {submission.busy ? words.busy : words.action}
        </Button>
      </ActionBar>
    </Form>
  );
}
