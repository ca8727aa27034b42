import { useLayoutEffect, useState } from "preact/hooks";
import { priceOf, withRebate } from "../../../../domain/booking/pricing/price.ts";
import type { ChosenAddOn, Price } from "../../../../domain/booking/state/agreed.ts";
import { isSameEmail } from "../../../../domain/core/text/contact.ts";
import type { CustomerDetailsView } from "../../../../domain/customers/routes.ts";
import { type Answer, api } from "../../../api/client.ts";
import { type Failure, type Result, success } from "../../../api/result.ts";
import { dateIn } from "../../../language/format.ts";
import { rememberChange } from "../../../staff/changes.ts";
import { checkAnswers, readAnswers, type TypedAnswers } from "../../../ui/booking/answers.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { type Problem, type Submission, useSubmit } from "../../../ui/useSubmit.ts";
import { checkContact, type TypedContact } from "../parts/ContactFields.tsx";
import { chosenOffer, offersFor, type PlanOffer } from "./plan-offer.ts";
import { formatSeriesDate } from "./RepeatFields.tsx";
import { datesOf, type Repeat, refusedDates, startsOn } from "./repeat.ts";
import type { DeskService } from "./services.ts";
import { newBookingText as text } from "./strings.ts";
import { type Caller, useCaller } from "./useCaller.ts";

/** One booking, or each date of a series. */
type Bookings = Answer<"POST /api/admin/bookings">[];

export interface Made {
  bookings: Bookings;
  /** The customer whom staff had chosen. */
  caller: CustomerDetailsView | undefined;
}

interface Draft {
  service: DeskService;
  slot?: PickedSlot;
  contact: TypedContact;
  answers: TypedAnswers;
  addOns: ChosenAddOn[];
  invite: boolean;
  repeat?: Repeat;
  /** The subscription that staff ticked; null if they want none. */
  wantedPlan?: string | null;
}

const OF_NOBODY: Pick<Draft, "contact" | "answers" | "addOns" | "invite"> = {
  contact: { name: "", email: "", phone: "", note: "" },
  answers: {},
  addOns: [],
  invite: false,
};

/** What a caller has asked for so far, and the way to book it. */
interface Call extends Draft {
  change: (changes: Partial<Draft>) => void;
  caller: Caller;
  offers: PlanOffer[];
  plan: PlanOffer | undefined;
  attendees: number;
  price: Price | null;
  /** Of a series: all its dates, and those among them that were refused and are not skipped yet. */
  dates: string[];
  taken: string[];
  lostRaces: number;
  submission: Submission;
}

async function book(
  { service, contact, answers, addOns, invite, repeat, dates, price, plan }: Omit<Call, "submission">,
  { endsAt: _, ...choice }: PickedSlot,
): Promise<Result<Bookings>> {
  const extras = { answers: readAnswers(service.questions, answers), addOns, expectedTotalMinor: price?.totalMinor };
  const subscription = plan && { reference: plan.subscription.reference };
  const body = { service: service.slug, ...choice, ...contact, ...extras, subscription };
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

function check({ service, slot, contact, answers, invite, repeat, caller }: Omit<Call, "submission">): Problem[] {
  return [
    ...(caller.isPending ? [{ message: text.recordPending }] : []),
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
  const [draft, setDraft] = useState<Draft>({ service: first, ...OF_NOBODY });
  const [lostRaces, setLostRaces] = useState(0);
  const [refused, setRefused] = useState<{ slot?: PickedSlot; dates: string[] }>();
  const { slot, repeat, contact } = draft;
  const service = services.find(({ slug }) => slug === draft.service.slug) ?? draft.service;
  const attendees = slot?.attendees ?? service.attendees.min;
  const dates = slot && repeat ? datesOf(dateIn(slot.startsAt, service.timezone), repeat) : [];
  const caller = useCaller();
  const { name, email, phone, id } = caller.customer ?? {};
  useLayoutEffect(() => {
    // What was typed stays where the record has nothing. All that was said of a caller goes with them.
    const filled = ({ contact: typed }: Draft): Partial<Draft> =>
      id
        ? { contact: { ...typed, name: name ?? typed.name, email: email ?? typed.email, phone: phone ?? typed.phone } }
        : OF_NOBODY;
    setDraft((old) => ({ ...old, ...filled(old), wantedPlan: undefined }));
  }, [id, email, phone]);
  const kept = dates.filter((date) => !repeat?.skip.includes(date));
  const wish = {
    service: service.slug,
    durationMinutes: slot?.durationMinutes ?? service.duration.min,
    startsAtMs: slot ? (repeat ? startsOn(kept, slot.startsAt, service.timezone) : [Date.parse(slot.startsAt)]) : [],
  };
  const offers = offersFor(caller.record.data?.subscriptions ?? [], wish, Date.now());
  // At another address it may be another person, whom the caller's plan pays for only if staff say so.
  const isCallers = email ? isSameEmail(contact.email, email) : contact.name === name;
  const plan = chosenOffer(offers, draft.wantedPlan === undefined && !isCallers ? null : draft.wantedPlan);
  const call = {
    ...draft,
    caller,
    offers,
    plan,
    service,
    contact: { ...contact, mode: service.modes.find((mode) => mode === contact.mode) ?? service.modes[0] },
    change: (changes: Partial<Draft>) => setDraft((old) => ({ ...old, ...changes })),
    attendees,
    price: withRebate(priceOf(service, attendees, draft.addOns), attendees, plan?.subscription.terms),
    dates,
    taken: dates.filter(
      (date) => refused?.slot === slot && refused?.dates.includes(date) && !repeat?.skip.includes(date),
    ),
    lostRaces,
  };

  function explain(failure: Failure): Failure | Problem[] {
    if (failure.code === "price_changed") onOutdated();
    if (plan) caller.record.reload();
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
    onBooked({ bookings: result.data, caller: caller.customer });
    return result;
  });
  return { ...call, submission };
}
