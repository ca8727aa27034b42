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
import type { Problem, Submission } from "../../../ui/useSubmit.ts";
import { useUndoable } from "../../desk/undo/useUndoable.ts";
import { checkContact, type TypedContact } from "../parts/ContactFields.tsx";
import { chosenOffer, offersFor, type PlanOffer } from "./plan-offer.ts";
import { formatSeriesDate } from "./RepeatFields.tsx";
import { datesOf, type Repeat, refusedDates, startsOn } from "./repeat.ts";
import type { DeskService } from "./services.ts";
import { newBookingText as text } from "./strings.ts";
import type { Caller } from "./useCaller.ts";

/** One booking, or each date of a series. */
type Bookings = Answer<"POST /api/admin/bookings">[];

export interface Made {
  bookings: Bookings;
  /** The customer whom staff had chosen. */
  caller: CustomerDetailsView | undefined;
}

interface Draft {
  contact: TypedContact;
  answers: TypedAnswers;
  addOns: ChosenAddOn[];
  invite: boolean;
  repeat?: Repeat;
  /** The subscription that staff ticked; null if they want none. */
  wantedPlan?: string | null;
}

const OF_NOBODY: Draft = {
  contact: { name: "", email: "", phone: "", note: "" },
  answers: {},
  addOns: [],
  invite: false,
};

/** What the form has settled itself: who calls, for what and when. */
interface Request {
  caller: Caller;
  service: DeskService;
  slot: PickedSlot | undefined;
  /** Any minute and length will do. */
  offGrid?: boolean;
  /** The time is taken, and the caller will wait for it. */
  isWaiting?: boolean;
}

interface Options extends Request {
  /** Whom it is for, if not the caller: a parent books for a child. */
  guestName?: string | undefined;
  /** Whether and when the guest is mailed. */
  telling: () => { notify: boolean; mailDelaySeconds?: number };
  /** What is wrong with the form's own fields, a missing time included. */
  problems: Problem[];
  onBooked: (made: Made) => void | Promise<void>;
  /** The time could not be had. */
  onLost: () => void;
  /** The service's price has changed. */
  onOutdated: () => void;
}

/** What a caller has asked for so far, and the way to book it. */
export interface Call extends Draft, Request {
  change: (changes: Partial<Draft>) => void;
  offers: PlanOffer[];
  plan: PlanOffer | undefined;
  attendees: number;
  price: Price | null;
  /** Of a series: all its dates, and those among them that were refused and are not skipped yet. */
  dates: string[];
  taken: string[];
  skipTaken: () => void;
  submission: Submission;
}

type Order = Omit<Call, "submission" | "skipTaken">;

async function book(
  { service, contact, answers, addOns, invite, repeat, dates, price, plan, offGrid, isWaiting }: Order,
  { endsAt: _, ...choice }: PickedSlot,
  telling: ReturnType<Options["telling"]>,
): Promise<Result<Bookings>> {
  const extras = { answers: readAnswers(service.questions, answers), addOns, expectedTotalMinor: price?.totalMinor };
  const subscription = plan && { reference: plan.subscription.reference };
  const body = { service: service.slug, ...choice, ...contact, ...extras, subscription, offGrid, ...telling };
  if (!repeat) {
    const result = await (isWaiting
      ? api("POST /api/admin/waitlist", { body })
      : api("POST /api/admin/bookings", { body: { ...body, invite } }));
    return result.ok ? success([result.data]) : result;
  }
  const skip = repeat.skip.filter((date) => dates.includes(date));
  const result = await api("POST /api/admin/bookings/series", {
    body: { ...body, repeat: { ...repeat, every: "week", skip } },
  });
  return result.ok ? success(result.data.bookings) : result;
}

function check({ service, contact, answers, invite, repeat, caller }: Order): Problem[] {
  return [
    ...(caller.isPending ? [{ message: text.recordPending }] : []),
    ...checkContact(contact),
    ...(invite && !repeat && !contact.email.trim() ? [{ field: "email", message: text.inviteNeedsEmail }] : []),
    ...checkAnswers(service.questions, answers, { isStaff: true }),
  ];
}

export function useCall({ guestName, telling, problems, onBooked, onLost, onOutdated, ...request }: Options): Call {
  const { caller, service, slot, isWaiting } = request;
  const [draft, setDraft] = useState(OF_NOBODY);
  const [refused, setRefused] = useState<{ slotKey: string; dates: string[] }>();
  const slotKey = JSON.stringify([service.slug, slot]);
  const { contact } = draft;
  // A place in line is for one date, and needs no accepting yet.
  const repeat = isWaiting ? undefined : draft.repeat;
  const invite = draft.invite && !isWaiting;
  const attendees = slot?.attendees ?? service.attendees.min;
  const dates = slot && repeat ? datesOf(dateIn(slot.startsAt, service.timezone), repeat) : [];
  const { name, email, phone, id } = caller.customer ?? {};
  useLayoutEffect(() => {
    // What was typed stays where the record has nothing. All that was said of a caller goes with them.
    const filled = ({ contact: typed }: Draft): Partial<Draft> =>
      id
        ? {
            contact: {
              ...typed,
              name: guestName ?? name ?? typed.name,
              email: email ?? typed.email,
              phone: phone ?? typed.phone,
            },
          }
        : OF_NOBODY;
    setDraft((old) => ({ ...old, ...filled(old), wantedPlan: undefined }));
  }, [id, email, phone]);
  useLayoutEffect(() => setDraft((old) => ({ ...old, answers: {}, addOns: [] })), [service.slug]);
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
    ...request,
    repeat,
    invite,
    offers,
    plan,
    contact: { ...contact, mode: service.modes.find((mode) => mode === contact.mode) ?? service.modes[0] },
    change: (changes: Partial<Draft>) => setDraft((old) => ({ ...old, ...changes })),
    attendees,
    price: withRebate(priceOf(service, attendees, draft.addOns), attendees, plan?.subscription.terms),
    dates,
    taken: dates.filter(
      (date) => refused?.slotKey === slotKey && refused.dates.includes(date) && !repeat?.skip.includes(date),
    ),
  };

  function explain(failure: Failure): Failure | Problem[] {
    if (failure.code === "price_changed") onOutdated();
    if (plan) caller.record.reload();
    if (failure.code !== "slot_unavailable") return failure;
    const taken = refusedDates(failure);
    if (repeat && taken.length > 0) {
      setRefused({ slotKey, dates: taken });
      return taken.map((date) => ({ field: `repeat/${date}`, message: text.repeat.taken(formatSeriesDate(date)) }));
    }
    onLost();
    return [{ message: failure.detail }, { message: text.detailsKept }];
  }

  const submission = useUndoable(contact.name, async () => {
    // Someone who is still to be chosen has no name to miss.
    const found = problems.some(({ field }) => field === "customer") ? problems : [...problems, ...check(call)];
    if (!slot || found.length > 0) return found;
    const result = await book(call, slot, telling());
    if (!result.ok) return explain(result);
    for (const { booking } of result.data) rememberChange(booking);
    await onBooked({ bookings: result.data, caller: caller.customer });
    return result;
  });

  function skipTaken(): void {
    call.change({ repeat: repeat && { ...repeat, skip: [...repeat.skip, ...call.taken] } });
    submission.clear();
  }
  return { ...call, skipTaken, submission };
}
