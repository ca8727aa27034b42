import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ChosenAddOn } from "../../../../../domain/booking/state/agreed.ts";
import { extraMinutesOf } from "../../../../../domain/schedule/own-terms.ts";
import { api } from "../../../../api/client.ts";
import { AddOnFields } from "../../../../ui/booking/AddOnFields.tsx";
import { checkAnswers, readAnswers, typedAnswersOf } from "../../../../ui/booking/answers.ts";
import { PriceSummary } from "../../../../ui/booking/PriceSummary.tsx";
import { QuestionFields } from "../../../../ui/booking/QuestionFields.tsx";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { Notice } from "../../../../ui/states.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps, Task } from "../../parts/task.ts";
import { standingPartsOf } from "../../parts/visit.ts";
import { bookingText } from "../../strings.ts";
import { recordText } from "../strings.ts";
import { NewPrice, useQuote } from "./NewPrice.tsx";

function AddOnsDialog({ record: { booking, service, visit }, settle, onClose }: ActionProps): JSX.Element {
  const { reference, attendees, price: agreed } = booking;
  const [addOns, setAddOns] = useState<ChosenAddOn[]>(
    agreed?.addOns.map(({ key, quantity }) => ({ key, quantity })) ?? [],
  );
  const quote = useQuote(booking, { addOns });
  const price = quote.data?.price;
  const isFollowed = standingPartsOf(visit?.bookings ?? []).some(({ startsAt }) => startsAt === booking.endsAt);
  const runsOver = isFollowed && extraMinutesOf(service, addOns) > (booking.extraMinutes ?? 0);
  const submission = useSubmit(async () => {
    const body = { addOns, expectedTotalMinor: price?.totalMinor, ...tellingAtOnce() };
    return settle(await api("POST /api/admin/bookings/:reference/amend", { params: { reference }, body }));
  });

  const { title, submit } = recordText.addOns;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <AddOnFields service={service} agreed={agreed} value={addOns} onChange={setAddOns} />
      {runsOver && <Notice tone="warn">{bookingText.visit.runsOver}</Notice>}
      {price && <PriceSummary price={price} attendees={attendees} />}
      <NewPrice booking={booking} quote={quote} />
    </ConfirmDialog>
  );
}

function AnswersDialog({ record: { booking, service }, settle, onClose }: ActionProps): JSX.Element {
  const { questions } = service;
  const [typed, setTyped] = useState(typedAnswersOf(booking.answers));
  const submission = useSubmit(async () => {
    const problems = checkAnswers(questions, typed, { isStaff: true, old: booking.answers });
    if (problems.length > 0) return problems;
    const request = {
      params: { reference: booking.reference },
      body: { answers: readAnswers(questions, typed), ...tellingAtOnce() },
    };
    return settle(await api("POST /api/admin/bookings/:reference/amend", request));
  });

  const { title, submit } = recordText.answers;
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <QuestionFields isStaff questions={questions} value={typed} onChange={setTyped} />
    </ConfirmDialog>
  );
}

export const ADD_ONS: Task = { words: recordText.addOns, Dialog: AddOnsDialog };
export const ANSWERS: Task = { words: recordText.answers, Dialog: AnswersDialog };
