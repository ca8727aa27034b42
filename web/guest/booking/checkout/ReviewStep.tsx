import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { answersOf } from "../../../../domain/booking/intake/answers.ts";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { formatDuration } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { formatAnswer } from "../../../ui/booking/AnswerRows.tsx";
import { offeredAddOns } from "../../../ui/booking/add-ons.ts";
import { answerField } from "../../../ui/booking/answers.ts";
import { PriceSummary } from "../../../ui/booking/PriceSummary.tsx";
import { extras } from "../../../ui/booking/strings.ts";
import { Terms, termsAt } from "../../../ui/booking/Terms.tsx";
import { When, zoneOf } from "../../../ui/booking/When.tsx";
import { Form } from "../../../ui/Form.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { SummaryList, type SummaryRow } from "../../../ui/SummaryList.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { slots } from "../../../ui/schedule/strings.ts";
import { Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { choiceFor, draft } from "../../draft/draft.ts";
import { Progress } from "../choose/Progress.tsx";
import { fieldHref, stepHref } from "../choose/steps.ts";
import { ConsentField } from "./DetailsStep.tsx";
import { checkConsent, tidyDetails } from "./details.ts";
import { HoldNote } from "./HoldNote.tsx";
import { answersFor, datesFor, mayRepeat, planFor, planOnOffer, priceFor, zonesFor } from "./order.ts";
import { PlanCard } from "./PlanCard.tsx";
import { RepeatCard } from "./RepeatCard.tsx";
import { unansweredAttempt } from "./request.ts";
import { SkipOffer } from "./SkipOffer.tsx";
import { checkout } from "./strings.ts";
import { submitBooking } from "./submit.ts";

interface Props {
  service: ServiceView;
  slot: PickedSlot;
  onStale: () => Promise<void>;
}

/** Where there is a choice and the guest made none, someone is assigned only when the booking is made. */
function personOf({ staff }: ServiceView, slot: PickedSlot): string | undefined {
  if (staff.length < 2) return staff[0]?.name;
  return staff.find(({ slug }) => slug === slot.staff)?.name ?? slots.anyone;
}

function extraRowsOf(service: ServiceView, slot: PickedSlot): SummaryRow[] {
  const answers = answersOf(service.questions, answersFor(service));
  const rows: SummaryRow[] = service.questions.map(({ key, label }) => {
    const answer = answers.find((each) => each.key === key);
    const value = answer ? formatAnswer(answer) : <span class="muted">{common.notGiven}</span>;
    return { label, value, changeHref: fieldHref(service, answerField(key)) };
  });
  const [offered] = offeredAddOns(service);
  if (!offered) return rows;
  const names = priceFor(service, slot)?.addOns.map(({ name, quantity }) =>
    quantity > 1 ? `${name} × ${quantity}` : name,
  );
  const value = names?.join("\n") || <span class="muted">{extras.none}</span>;
  return [...rows, { label: extras.addOns, value, changeHref: fieldHref(service, `addOns/${offered.key}`) }];
}

function rowsOf(service: ServiceView, slot: PickedSlot): SummaryRow[] {
  const { labels } = common;
  const { duration, attendees, staff, modes } = service;
  const details = tidyDetails(service, draft.value.details);
  const changeHref = stepHref(service, "time");
  return [
    { label: labels.service, value: service.name, changeHref: "/book" },
    { label: labels.when, value: <When {...slot} {...zonesFor(service, slot)} />, changeHref },
    { label: labels.duration, value: duration.min < duration.max && formatDuration(slot.durationMinutes), changeHref },
    { label: labels.attendees, value: attendees.min < attendees.max && common.people(slot.attendees), changeHref },
    { label: labels.staff, value: personOf(service, slot), changeHref: staff.length > 1 ? changeHref : undefined },
    {
      label: labels.mode,
      value: details.mode && common.modes[details.mode],
      changeHref: modes.length > 1 ? fieldHref(service, "mode") : undefined,
    },
    ...(["name", "email", "phone", "note"] as const).map((field) => ({
      label: labels[field],
      value: details[field] || <span class="muted">{common.notGiven}</span>,
      changeHref: fieldHref(service, field),
    })),
    ...extraRowsOf(service, slot),
  ];
}

function wordsFor(service: ServiceView): { title: string; note?: string; action: string; busy: string } {
  const { waitReviewTitle, willWait, submitWait, submittingWait } = checkout;
  if (choiceFor(service).isWaiting)
    return { title: waitReviewTitle, note: willWait, action: submitWait, busy: submittingWait };
  const words = { title: checkout.reviewTitle, action: checkout.submit, busy: checkout.submitting };
  return service.requiresConfirmation
    ? { ...words, note: checkout.willBePending, action: checkout.submitRequest }
    : words;
}

/** The second half of a double click on the previous step's button must not book unread. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

function PriceCard({ service, slot }: Omit<Props, "onStale">): JSX.Element | null {
  const price = priceFor(service, slot);
  const kept = datesFor(service, slot).filter(({ isSkipped }) => !isSkipped);
  const dates = kept.length || 1;
  const plan = planFor(service)?.terms;
  const credit = plan?.quota ? plan : undefined;
  const status = service.requiresConfirmation || choiceFor(service).isWaiting ? "pending" : "confirmed";
  const [first] = kept;
  const startsAt = first ? new Date(first.startsAtMs).toISOString() : slot.startsAt;
  const terms = termsAt(startsAt, { status, price: price ?? undefined, credit }, service.changeCutoffMinutes);
  const told = (
    <Terms
      terms={terms}
      price={price}
      zone={zoneOf(zonesFor(service, slot))}
      isSeries={dates > 1}
      isUnconfirmed={status === "pending"}
    />
  );
  if (!price) return told;
  return (
    <section class="card stack">
      <h2>{extras.price}</h2>
      <PriceSummary price={price} attendees={slot.attendees} dates={dates}>
        {told}
      </PriceSummary>
    </section>
  );
}

export function ReviewStep({ service, slot, onStale }: Props): JSX.Element {
  const submission = useSubmit(() => {
    const problems = checkConsent(draft.value.details);
    return problems.length > 0 ? problems : submitBooking(service, slot, onStale);
  });
  const [asksConsent] = useState(!draft.value.details.consent);
  const actions = useRef<HTMLDivElement>(null);
  const words = wordsFor(service);
  const plan = planOnOffer(service);
  const unanswered = unansweredAttempt(service, slot);

  // The guest has already asked for this booking, so after a reload the page finds out what became of it.
  useEffect(() => {
    if (unanswered === "same") void submission.submit();
  }, []);

  function afterSkip(): void {
    submission.clear();
    actions.current?.querySelector("button")?.focus();
  }

  return (
    <div class="stack-large">
      <Progress at="review" service={service} />
      <div class="checkout-head">
        <PageTitle title={words.title} />
        <HoldNote service={service} />
      </div>
      <Form submission={submission} class="stack-large narrow">
        {unanswered === "different" && <Notice tone="warn">{checkout.earlierInDoubt}</Notice>}
        <SkipOffer service={service} slot={slot} onSkip={afterSkip} />
        <div class="card summary-card" inert={submission.busy}>
          <SummaryList rows={rowsOf(service, slot)} />
        </div>
        {mayRepeat(service) && (
          <div inert={submission.busy}>
            <RepeatCard service={service} slot={slot} onChange={submission.clear} />
          </div>
        )}
        {plan && <PlanCard service={service} slot={slot} plan={plan} submission={submission} />}
        <PriceCard service={service} slot={slot} />
        {asksConsent && <ConsentField />}
        {service.verifiesEmail && !choiceFor(service).isWaiting && <p class="muted">{checkout.willVerify}</p>}
        {words.note && <p class="muted">{words.note}</p>}
        <div ref={actions} class="cluster">
          <Button type="submit" variant="primary" busy={submission.busy} onClick={ignoreSecondClick}>
            {words.action}
          </Button>
          <span class="muted" role="status">
            {submission.busy && words.busy}
          </span>
        </div>
      </Form>
    </div>
  );
}
