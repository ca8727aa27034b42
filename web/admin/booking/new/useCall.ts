import { useLayoutEffect, useState } from "preact/hooks";
import type { Mode } from "../../../../domain/catalog/vocabulary.ts";
import { isSameEmail } from "../../../../domain/core/text/contact.ts";
import type { CustomerDetailsView } from "../../../../domain/customers/routes.ts";
import { hasOwnLengths, lengthWith } from "../../../../domain/schedule/own-terms.ts";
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
import { type Quote, quoteOf } from "./quote.ts";
import { formatSeriesDate } from "./RepeatFields.tsx";
import { datesOf, type Repeat, refusedDates, startsOn } from "./repeat.ts";
import { commonModesOf, type DeskService } from "./services.ts";
import { newBookingText as text } from "./strings.ts";
import type { Basket } from "./useBasket.ts";
import type { Caller } from "./useCaller.ts";

/** One booking, each date of a series, or each service of a visit. */
type Bookings = Answer<"POST /api/admin/bookings">[];

export interface Made {
  bookings: Bookings;
  /** The customer whom staff had chosen. */
  caller: CustomerDetailsView | undefined;
}

interface Draft {
  contact: TypedContact;
  answers: TypedAnswers;
  invite: boolean;
  repeat?: Repeat;
  /** The subscription that staff ticked; null if they want none. */
  wantedPlan?: string | null;
}

const OF_NOBODY: Draft = {
  contact: { name: "", email: "", phone: "", note: "" },
  answers: {},
  invite: false,
};

/** What the form has settled itself: who calls, for what and when. */
interface Request {
  caller: Caller;
  service: DeskService;
  basket: Basket;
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
  /** The first and those that follow it, and the ways in which a guest can attend them all. */
  services: DeskService[];
  modes: Mode[];
  offers: PlanOffer[];
  plan: PlanOffer | undefined;
  attendees: number;
  quote: Quote;
  /** Of a series: all its dates, and those among them that were refused and are not skipped yet. */
  dates: string[];
  taken: string[];
  skipTaken: () => void;
  submission: Submission;
}

type Order = Omit<Call, "submission" | "skipTaken">;

/** The first service's fields have the names that they have in a single booking. */
const aboutFirstItem = (failure: Failure): Failure => ({
  ...failure,
  errors: failure.errors.map((error) => ({
    ...error,
    source: { pointer: error.source?.pointer?.replace("items/0/", "") },
  })),
});

async function book(
  order: Order,
  slot: PickedSlot,
  telling: ReturnType<Options["telling"]>,
): Promise<Result<Bookings>> {
  const { service, basket, contact, answers, invite, repeat, dates, quote, plan, offGrid, isWaiting } = order;
  const { startsAt, timezone, attendees, staff } = slot;
  // Off the grid a length is taken as it is given. On it, a person's own comes first.
  const durationMinutes = offGrid || !hasOwnLengths(service) ? slot.durationMinutes : undefined;
  const first = { service: service.slug, staff, durationMinutes, addOns: basket.addOns };
  const item = { ...first, answers: readAnswers(service.questions, answers) };
  const expectedTotalMinor = quote.isLeast ? undefined : quote.total?.totalMinor;
  const subscription = plan && { reference: plan.subscription.reference };
  const shared = { startsAt, timezone, attendees, ...contact, expectedTotalMinor, subscription, offGrid, ...telling };
  if (basket.later.length > 0) {
    const later = basket.later.map((part, index) => ({
      service: part.service.slug,
      // Off the grid the form has found the people itself, and has shown them.
      staff: part.staff ?? (offGrid ? (slot.parts?.[index + 1]?.staff ?? undefined) : undefined),
      durationMinutes: part.durationMinutes,
      addOns: part.addOns,
      answers: readAnswers(part.service.questions, part.answers),
    }));
    const result = await api("POST /api/admin/visits", { body: { ...shared, invite, items: [item, ...later] } });
    return result.ok ? success(result.data.bookings) : aboutFirstItem(result);
  }
  const body = { ...shared, ...item };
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

function check({ service, basket, contact, answers, invite, repeat, caller }: Order): Problem[] {
  return [
    ...(caller.isPending ? [{ message: text.recordPending }] : []),
    ...checkContact(contact),
    ...(invite && !repeat && !contact.email.trim() ? [{ field: "email", message: text.inviteNeedsEmail }] : []),
    ...checkAnswers(service.questions, answers, { isStaff: true }),
    ...basket.later.flatMap((part, index) =>
      checkAnswers(part.service.questions, part.answers, { isStaff: true }).map((problem) => ({
        ...problem,
        field: `items/${index + 1}/${problem.field}`,
      })),
    ),
  ];
}

export function useCall({ guestName, telling, problems, onBooked, onLost, onOutdated, ...request }: Options): Call {
  const { caller, service, basket, slot, isWaiting } = request;
  const [draft, setDraft] = useState(OF_NOBODY);
  const [refused, setRefused] = useState<{ slotKey: string; dates: string[] }>();
  const slotKey = JSON.stringify([service.slug, slot]);
  const { contact } = draft;
  // A place in line is for one date, and needs no accepting yet. A visit is for one date too.
  const repeat = isWaiting || basket.later.length > 0 ? undefined : draft.repeat;
  const invite = draft.invite && !isWaiting;
  const attendees = slot?.attendees ?? service.attendees.min;
  const dates = slot && repeat ? datesOf(dateIn(slot.startsAt, service.timezone), repeat) : [];
  const { name, reading, email, phone, id } = caller.customer ?? {};
  useLayoutEffect(() => {
    // What was typed stays where the record has nothing. All that was said of a caller goes with them.
    const filled = ({ contact: typed }: Draft): Partial<Draft> =>
      id
        ? {
            contact: {
              ...typed,
              name: guestName ?? name ?? typed.name,
              nameReading: guestName === undefined || guestName === name ? (reading ?? typed.nameReading) : undefined,
              email: email ?? typed.email,
              phone: phone ?? typed.phone,
            },
          }
        : OF_NOBODY;
    setDraft((old) => ({ ...old, ...filled(old), wantedPlan: undefined }));
    if (!id) basket.forgetCaller();
  }, [id, email, phone]);
  useLayoutEffect(() => {
    setDraft((old) => ({ ...old, answers: {} }));
    basket.setAddOns([]);
  }, [service.slug]);
  const kept = dates.filter((date) => !repeat?.skip.includes(date));
  const wish = {
    service: service.slug,
    durationMinutes: slot?.durationMinutes ?? service.duration.min,
    startsAtMs: slot ? (repeat ? startsOn(kept, slot.startsAt, service.timezone) : [Date.parse(slot.startsAt)]) : [],
  };
  const later = basket.later.map((part) => ({
    service: part.service.slug,
    durationMinutes: part.durationMinutes ?? lengthWith(part.service, part.staff),
  }));
  const offers = offersFor(caller.record.data?.subscriptions ?? [], { ...wish, later }, Date.now());
  const services = [service, ...basket.later.map((part) => part.service)];
  const modes = commonModesOf(services);
  const wanted = [{ service, staff: slot?.staff, addOns: basket.addOns }, ...basket.later].map((part, index) => {
    const offered = slot?.parts?.[index];
    return {
      ...part,
      staff: offered?.staff ?? part.staff,
      amountMinor: (offered ?? (index === 0 ? slot : undefined))?.amountMinor,
    };
  });
  const asksReading = services.some(({ nameReading }) => nameReading);
  // At another address it may be another person, whom the caller's plan pays for only if staff say so.
  const isCallers = email ? isSameEmail(contact.email, email) : contact.name === name;
  const plan = chosenOffer(offers, draft.wantedPlan === undefined && !isCallers ? null : draft.wantedPlan);
  const call = {
    ...draft,
    ...request,
    repeat,
    invite,
    services,
    modes,
    offers,
    plan,
    contact: {
      ...contact,
      nameReading: asksReading ? (contact.nameReading ?? "") : undefined,
      mode: modes.find((mode) => mode === contact.mode) ?? modes[0],
    },
    change: (changes: Partial<Draft>) => setDraft((old) => ({ ...old, ...changes })),
    attendees,
    quote: quoteOf(wanted, attendees, plan),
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
