import type { JSX } from "preact";
import { answersOf } from "../../../../domain/booking/intake/answers.ts";
import { emailMeantBy } from "../../../../domain/core/text/email-slips.ts";
import { formatTimeRange, formatZone } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { formatAnswer } from "../../../ui/booking/AnswerRows.tsx";
import { offeredAddOns } from "../../../ui/booking/add-ons.ts";
import { answerField, optionLabelOf, readAnswers } from "../../../ui/booking/answers.ts";
import { extras } from "../../../ui/booking/strings.ts";
import { OwnTime, zoneOf } from "../../../ui/booking/When.tsx";
import { SlipOffer } from "../../../ui/email/SlipOffer.tsx";
import { SummaryList, type SummaryRow } from "../../../ui/SummaryList.tsx";
import { draft } from "../../draft/draft.ts";
import { fieldHref, stepHref } from "../choose/steps.ts";
import { formatNearDate } from "../summary/Appointment.tsx";
import { addOnNamesOf, lengthOf, personOf, VisitParts } from "./Chosen.tsx";
import { addOnsPrefixAt, updateDetails } from "./DetailFields.tsx";
import { asksOf, DETAIL_LABELS as labels, tidyDetails } from "./details.ts";
import { withUntimedAddOns } from "./lineup.ts";
import { OrderForm, type OrderProps } from "./OrderForm.tsx";
import type { Order } from "./order.ts";
import { questionsOf, typedAnswersFor } from "./questions.ts";
import { StepFrame } from "./StepFrame.tsx";
import { checkout } from "./strings.ts";
import { isWide } from "./wide.ts";

/** An empty row is left out, but for a guest who never saw the form, and has no other way to learn what it asks. */
const orUnasked = (value: string | undefined, absent: string): JSX.Element | string | undefined =>
  value || (draft.value.isInstant ? <span class="muted">{absent}</span> : undefined);

function bookingRowsOf(order: Order): SummaryRow[] {
  const { service, slot, endsAt, zones, parts, isVisit } = order;
  const changeHref = stepHref(service, "time");
  const zone = zoneOf(zones);
  const when = (
    <>
      <p>{formatNearDate(slot.startsAt, zone)}</p>
      <strong>{formatTimeRange(slot.startsAt, endsAt, zone)}</strong>
      <p class="muted small">{formatZone(zone, slot.startsAt)}</p>
      <OwnTime startsAt={slot.startsAt} shown={zone} own={zones.timezone} />
    </>
  );
  const { duration, attendees, staff } = service;
  return [
    { label: labels.service, value: !isVisit && service.name, changeHref: "/book" },
    { label: labels.when, value: when, changeHref },
    { label: checkout.services, value: isVisit && <VisitParts order={order} />, changeHref, isStacked: true },
    {
      label: labels.duration,
      value: !isVisit && duration.min < duration.max && lengthOf({ ...slot, endsAt }),
      changeHref,
    },
    { label: labels.attendees, value: attendees.min < attendees.max && common.people(slot.attendees), changeHref },
    {
      label: labels.staff,
      value: !isVisit && parts[0] && personOf(parts[0], false),
      changeHref: staff.length > 1 ? changeHref : undefined,
    },
  ];
}

function Address({ email }: { email: string }): JSX.Element {
  const meant = emailMeantBy(email);
  return (
    <>
      {email}
      {meant && <SlipOffer meant={meant} onTake={(taken) => updateDetails({ email: taken })} />}
    </>
  );
}

function guestRowsOf({ service, lineup }: Order): SummaryRow[] {
  const { modes, mode, calledBy } = asksOf(lineup);
  const details = tidyDetails(lineup);
  const rowOf = (field: "name" | "nameReading" | "email" | "phone"): SummaryRow => ({
    label: labels[field],
    value: field === "email" ? <Address email={details.email} /> : details[field],
    changeHref: fieldHref(service, field),
  });
  const how = calledBy ? checkout.calls[calledBy] : mode && String(modes) !== "in_person" && common.modes[mode];
  return [
    { label: labels.mode, value: how, changeHref: modes.length > 1 ? fieldHref(service, "mode") : undefined },
    ...(["name", "nameReading", "email", "phone"] as const).map(rowOf),
  ];
}

/** Its link leads to the first add-on that the details offer, or else to the time, with which the others are chosen. */
function addOnRowOf({ service, parts }: Order): SummaryRow {
  const [field] = parts.flatMap((part, index) =>
    offeredAddOns(withUntimedAddOns(part.service)).map(({ key }) => `${addOnsPrefixAt(index)}/${key}`),
  );
  const names = parts.flatMap(addOnNamesOf).join("\n");
  return field
    ? { label: extras.addOns, value: orUnasked(names, extras.none), changeHref: fieldHref(service, field) }
    : { label: extras.addOns, value: names, changeHref: stepHref(service, "time") };
}

function extraRowsOf(order: Order): SummaryRow[] {
  const { service, lineup } = order;
  const questions = questionsOf(lineup);
  const answers = answersOf(questions, readAnswers(questions, typedAnswersFor(lineup)));
  const answerRows = questions.map((question): SummaryRow => {
    const { key, label, type } = question;
    const answer = answers.find((each) => each.key === key);
    const shown = answer && (type === "choice" ? optionLabelOf(question, String(answer.value)) : formatAnswer(answer));
    const changeHref = fieldHref(service, answerField(key));
    return { label, value: orUnasked(shown, common.notGiven), changeHref, isStacked: !isWide.value };
  });
  const note = orUnasked(tidyDetails(lineup).note, common.notGiven);
  return [
    ...answerRows,
    addOnRowOf(order),
    { label: labels.note, value: note, changeHref: fieldHref(service, "note") },
  ];
}

export function ReviewStep({ order, onStale }: OrderProps): JSX.Element {
  const rows = [...(isWide.value ? [] : bookingRowsOf(order)), ...guestRowsOf(order), ...extraRowsOf(order)];
  return (
    <StepFrame order={order} at="review" title={order.isWaiting ? checkout.waitReviewTitle : checkout.reviewTitle}>
      <OrderForm order={order} onStale={onStale}>
        <SummaryList rows={rows} isCompact />
      </OrderForm>
    </StepFrame>
  );
}
