import { useState } from "preact/hooks";
import { priceOf } from "../../../../domain/booking/pricing/price.ts";
import type { ChosenAddOn, Price } from "../../../../domain/booking/state/agreed.ts";
import { type Answer, api } from "../../../api/client.ts";
import { type Failure, type Result, success } from "../../../api/result.ts";
import { dateIn } from "../../../language/format.ts";
import { rememberChange } from "../../../staff/changes.ts";
import { checkAnswers, readAnswers, type TypedAnswers } from "../../../ui/booking/answers.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { type Problem, type Submission, useSubmit } from "../../../ui/useSubmit.ts";
import { checkContact, type TypedContact } from "../parts/ContactFields.tsx";
import { formatSeriesDate } from "./RepeatFields.tsx";
import { datesOf, type Repeat, refusedDates } from "./repeat.ts";
import type { DeskService } from "./services.ts";
import { newBookingText as text } from "./strings.ts";

/** One booking, or each date of a series. */
export type Made = Answer<"POST /api/admin/bookings">[];

interface Draft {
  service: DeskService;
  slot?: PickedSlot;
  contact: TypedContact;
  answers: TypedAnswers;
  addOns: ChosenAddOn[];
  invite: boolean;
  repeat?: Repeat;
}

/** What a caller has asked for so far, and the way to book it. */
interface Call extends Draft {
  change: (changes: Partial<Draft>) => void;
  attendees: number;
  price: Price | null;
  /** Of a series: all its dates, and those among them that were refused and are not skipped yet. */
  dates: string[];
  taken: string[];
  lostRaces: number;
  submission: Submission;
}

async function book(
  { service, contact, answers, addOns, invite, repeat, dates, price }: Omit<Call, "submission">,
  { endsAt: _, ...choice }: PickedSlot,
): Promise<Result<Made>> {
  const extras = { answers: readAnswers(service.questions, answers), addOns, expectedTotalMinor: price?.totalMinor };
  const body = { service: service.slug, ...choice, ...contact, ...extras };
  if (!repeat) {
    const result = await api("POST /api/admin/bookings", { body: { ...body, invite } });
    return result.ok ? success([result.data]) : result;
  }
  const skip = repeat.skip.filter((date) => dates.includes(date));
  const result = await api("POST /api/admin/bookings/series", {
    body: { ...body, repeat: { ...repeat, every: "week", skip } },
  });
  return result.ok ? success(result.data.bookings) : result;
}

function check({ service, slot, contact, answers, invite, repeat }: Draft): Problem[] {
  return [
    ...(slot ? [] : [{ message: text.chooseTime }]),
    ...checkContact(contact),
    ...(invite && !repeat && !contact.email.trim() ? [{ field: "email", message: text.inviteNeedsEmail }] : []),
    ...checkAnswers(service.questions, answers, { isStaff: true }),
  ];
}

/** `services` may be loaded again, which `onOutdated` asks for when a price has changed. */
export function useCall(
  services: DeskService[],
  first: DeskService,
  onBooked: (made: Made) => void,
  onOutdated: () => void,
): Call {
  const [draft, setDraft] = useState<Draft>({
    service: first,
    contact: { name: "", email: "", phone: "", note: "" },
    answers: {},
    addOns: [],
    invite: false,
  });
  const [lostRaces, setLostRaces] = useState(0);
  const [refused, setRefused] = useState<{ slot?: PickedSlot; dates: string[] }>();
  const { slot, repeat, contact } = draft;
  const service = services.find(({ slug }) => slug === draft.service.slug) ?? draft.service;
  const attendees = slot?.attendees ?? service.attendees.min;
  const dates = slot && repeat ? datesOf(dateIn(slot.startsAt, service.timezone), repeat) : [];
  const call = {
    ...draft,
    service,
    contact: { ...contact, mode: service.modes.find((mode) => mode === contact.mode) ?? service.modes[0] },
    change: (changes: Partial<Draft>) => setDraft((old) => ({ ...old, ...changes })),
    attendees,
    price: priceOf(service, attendees, draft.addOns),
    dates,
    taken: dates.filter(
      (date) => refused?.slot === slot && refused?.dates.includes(date) && !repeat?.skip.includes(date),
    ),
    lostRaces,
  };

  function explain(failure: Failure): Failure | Problem[] {
    if (failure.code === "price_changed") onOutdated();
    if (failure.code !== "slot_unavailable") return failure;
    const taken = refusedDates(failure);
    if (repeat && taken.length > 0) {
      setRefused({ slot, dates: taken });
      return taken.map((date) => ({ field: `repeat/${date}`, message: text.repeat.taken(formatSeriesDate(date)) }));
    }
    call.change({ slot: undefined });
    setLostRaces(lostRaces + 1);
    return [{ message: failure.detail }, { message: text.detailsKept }];
  }

  const submission = useSubmit(async () => {
    const problems = check(call);
    if (!slot || problems.length > 0) return problems;
    const result = await book(call, slot);
    if (!result.ok) return explain(result);
    for (const { booking } of result.data) rememberChange(booking);
    onBooked(result.data);
    return result;
  });
  return { ...call, submission };
}
