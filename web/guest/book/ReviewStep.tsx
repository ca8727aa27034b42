import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { ServiceView } from "../../../domain/api/views.ts";
import { checkout } from "../../strings/checkout.ts";
import { common } from "../../strings/common.ts";
import { formatDuration } from "../../strings/format.ts";
import { slots } from "../../strings/slots.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { SummaryList, type SummaryRow } from "../../ui/SummaryList.tsx";
import type { PickedSlot } from "../../ui/slots/SlotPicker.tsx";
import { Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { When } from "../../ui/When.tsx";
import { tidyDetails } from "./details.ts";
import { choiceFor, draft } from "./draft.ts";
import { HoldNote } from "./HoldNote.tsx";
import { Progress } from "./Progress.tsx";
import { fieldHref, stepHref } from "./steps.ts";
import { submitBooking, unansweredAttempt } from "./submit.ts";

/** Where there is a choice and the guest made none, someone is assigned only when the booking is made. */
function personOf({ staff }: ServiceView, slot: PickedSlot): string | undefined {
  if (staff.length < 2) return staff[0]?.name;
  return staff.find(({ slug }) => slug === slot.staff)?.name ?? slots.anyone;
}

function rowsOf(service: ServiceView, slot: PickedSlot): SummaryRow[] {
  const { labels } = common;
  const { duration, attendees, staff, modes } = service;
  const details = tidyDetails(service, draft.value.details);
  const changeHref = stepHref(service, "time");
  return [
    { label: labels.service, value: service.name, changeHref: "/book" },
    { label: labels.when, value: <When {...slot} />, changeHref },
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

export function ReviewStep({ service, slot }: { service: ServiceView; slot: PickedSlot }): JSX.Element {
  const submission = useSubmit(() => submitBooking(service, slot));
  const words = wordsFor(service);
  const unanswered = unansweredAttempt(service, slot);

  // The guest has already asked for this booking, so after a reload the page finds out what became of it.
  useEffect(() => {
    if (unanswered === "same") void submission.submit();
  }, []);

  return (
    <div class="stack-large">
      <Progress at="review" service={service} />
      <div class="checkout-head">
        <PageTitle title={words.title} />
        <HoldNote service={service} />
      </div>
      <Form submission={submission} class="stack-large narrow">
        {unanswered === "different" && <Notice tone="warn">{checkout.earlierInDoubt}</Notice>}
        <div class="card summary-card" inert={submission.busy}>
          <SummaryList rows={rowsOf(service, slot)} />
        </div>
        {words.note && <p class="muted">{words.note}</p>}
        <div class="cluster">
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
