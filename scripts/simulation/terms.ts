// What a booking costs, and the least and most that calling it off may cost. Nothing here calls the product's code.
import { ADD_ON, type Business, DAY_MS, HOUR_MS, type Offering } from "./business.ts";
import type { Happening, State } from "./story.ts";
import { ownMinutesIn, rateWith } from "./timing.ts";

export interface Terms {
  addOns: number;
  /** For the booking or for each attendee, as agreed. */
  rateMinor: number;
  /** It has a price, if only of nothing. */
  isPriced: boolean;
  totalMinor: number;
  /** The fee that was due at a change by the guest. */
  floorMinor: number;
  /** Whether its credit was due at a move by the guest, and the most minutes that were then at stake. */
  isCreditDue: boolean;
  dueMinutes: number;
  /** Who has changed the bargain since the guest last chose a time. */
  isMovedByStaff: boolean;
  hasLostCover: boolean;
  /** The starts that staff have moved it from since then, and when. */
  movedFrom: { startsAtMs: number; atMs: number }[];
  /** When, since then, they last reinstated it after ending it themselves. */
  broughtBackAtMs: number | null;
  /** Staff confirmed it when its present time had begun. */
  isConfirmedLate: boolean;
  isWithdrawn: boolean;
  isCreditReturned: boolean;
  adjustmentsMinor: number[];
  paidMinor: number;
  tipsMinor: number;
  /** Set once it is cancelled, rejected, or has expired as no no-show. */
  forfeit: { feeMinor: number; isCreditLost: boolean } | null;
}

export const NO_TERMS: Terms = {
  addOns: 0,
  rateMinor: 0,
  isPriced: false,
  totalMinor: 0,
  floorMinor: 0,
  isCreditDue: false,
  dueMinutes: 0,
  isMovedByStaff: false,
  hasLostCover: false,
  movedFrom: [],
  broughtBackAtMs: null,
  isConfirmedLate: false,
  isWithdrawn: false,
  isCreditReturned: false,
  adjustmentsMinor: [],
  paidMinor: 0,
  tipsMinor: 0,
  forfeit: null,
};

/** What a booking is sold under. */
export interface Tariff {
  offering: Offering;
  plan: Business["plan"];
}

/** The rules leave open how far a move by staff lets the guest off, so the model knows a range. */
export interface Range<Value> {
  least: Value;
  most: Value;
}

/** Exactly half rounds down. */
const share = (amountMinor: number, percent: number): number => Math.ceil((amountMinor * percent - 50) / 100) + 0;

const clamp = (value: number, { least, most }: Range<number>): number => Math.min(most, Math.max(least, value));

const choose = (value: boolean | undefined, { least, most }: Range<boolean>): boolean => least || (most && !!value);

/** Without the add-ons, which no quota counts. */
export const minutesOf = ({ place }: State): number => ownMinutesIn(place);

export function priceOf({ offering: { rate }, plan }: Tariff, { place, isOnPlan, terms }: State): number {
  if (!rate) return 0;
  const baseMinor = terms.rateMinor * (rate.per === "attendee" ? place.attendees : 1);
  const { amountMinor, percent = 100 } = plan?.discount ?? {};
  const offMinor = isOnPlan && !terms.isWithdrawn ? (amountMinor ?? share(baseMinor, percent)) : 0;
  return Math.max(0, baseMinor - offMinor) + terms.addOns * ADD_ON.amountMinor;
}

/** Before staff's discounts. A nearer tier never has a lower share. */
function plainFeeAt({ offering }: Tariff, { status, place, terms }: State, atMs: number): Range<number> {
  const tiers = status === "confirmed" && !terms.hasLostCover ? offering.feeTiers : [];
  const fees = tiers
    .filter(({ withinHours }) => place.startsAtMs - atMs <= withinHours * HOUR_MS)
    .map(({ percent }) => share(terms.totalMinor, percent));
  const most = Math.max(terms.floorMinor, ...fees);
  return { least: terms.isMovedByStaff ? terms.floorMinor : most, most };
}

/** What the guest's cancelling costs. */
export function feeAt(tariff: Tariff, state: State, atMs: number): Range<number> {
  const { least, most } = plainFeeAt(tariff, state, atMs);
  const adjustedMinor = state.terms.adjustmentsMinor.reduce((sum, each) => sum + each, 0);
  const discounted = (feeMinor: number): number => Math.max(0, feeMinor + Math.min(0, adjustedMinor));
  return { least: discounted(least), most: discounted(most) };
}

/** Whether the guest's cancelling loses the credit. */
export function creditLossAt(
  { plan }: Tariff,
  { status, place, isOnPlan, terms }: State,
  atMs: number,
): Range<boolean> {
  const isBound = isOnPlan && status === "confirmed" && !terms.hasLostCover && !terms.isWithdrawn;
  const isLate = isBound && place.startsAtMs - atMs < (plan?.creditReturnHours ?? 0) * HOUR_MS;
  return { least: terms.isCreditDue || (isLate && !terms.isMovedByStaff), most: terms.isCreditDue || isLate };
}

export function owedBy({ isBooked, terms: { forfeit, totalMinor, floorMinor, adjustmentsMinor } }: State): number {
  const chargedMinor = forfeit?.feeMinor ?? Math.max(totalMinor, floorMinor);
  return isBooked ? adjustmentsMinor.reduce((sum, each) => Math.max(0, sum + each), chargedMinor) : 0;
}

const lateFeeOf = ({ forfeit, floorMinor, totalMinor }: Terms): number =>
  forfeit ? 0 : Math.max(0, floorMinor - totalMinor);

/** The start as it stood a day before the present one, or as the guest has chosen it since. */
const knownStartMs = ({ place, terms }: State): number =>
  (terms.movedFrom.find(({ atMs }) => atMs > place.startsAtMs - DAY_MS) ?? place).startsAtMs;

/** A change is decided before its claims are asked for, so a deadline may pass between its request and its event. */
export const earliestDecisionMs = ({ type, atMs, asked }: Happening): number =>
  asked && (type === "rescheduled" || type === "repriced") ? asked.atMs : atMs;

/** A move by staff that keeps the start only corrects the booking. */
export const givesNewTime = ({ place }: State, { type, actor, data }: Happening): boolean =>
  type === "rescheduled" && (actor.type !== "staff" || data.place?.startsAtMs !== place.startsAtMs);

/** Within a range, the event has the last word. */
function changeOf(tariff: Tariff, before: State, event: Happening): Partial<Terms> {
  const { type, actor, data, atMs, asked } = event;
  const whenDecided = <Value>(at: (tariff: Tariff, state: State, atMs: number) => Range<Value>): Range<Value> => ({
    least: at(tariff, before, earliestDecisionMs(event)).least,
    most: at(tariff, before, atMs).most,
  });
  const { terms } = before;
  const command = asked?.command;
  const isGuest = actor.type === "guest";
  const floor = isGuest && { floorMinor: clamp(data.feeFloorMinor ?? 0, whenDecided(plainFeeAt)) };
  const addOns = command && "addOns" in command && command.addOns && { addOns: command.addOns[0]?.quantity ?? 0 };
  const end = (isGuestsDoing: boolean): Partial<Terms> => ({
    adjustmentsMinor: [],
    forfeit: {
      feeMinor: isGuestsDoing ? clamp(data.feeMinor ?? 0, feeAt(tariff, before, atMs)) : 0,
      isCreditLost: isGuestsDoing && choose(data.isCreditLost, creditLossAt(tariff, before, atMs)),
    },
  });
  switch (type) {
    case "created":
    case "submitted":
      // A hold that has lapsed can still be submitted.
      return { ...NO_TERMS, ...addOns };
    case "repriced":
      return { ...addOns, ...floor };
    case "rescheduled": {
      if (!isGuest)
        return { isMovedByStaff: true, movedFrom: [...terms.movedFrom, { startsAtMs: before.place.startsAtMs, atMs }] };
      const isCreditDue = choose(data.isCreditDue, whenDecided(creditLossAt));
      const dueMinutes = isCreditDue ? Math.max(terms.dueMinutes, minutesOf(before)) : 0;
      const chosen = { isMovedByStaff: false, hasLostCover: false, movedFrom: [], broughtBackAtMs: null };
      return { ...floor, isCreditDue, dueMinutes, ...chosen };
    }
    case "credit_withdrawn":
      return { isWithdrawn: true, hasLostCover: before.isBooked, floorMinor: 0, isCreditDue: false, dueMinutes: 0 };
    case "credit_restored":
      return {
        isWithdrawn: false,
        ...(terms.hasLostCover && { hasLostCover: false, isMovedByStaff: true }),
      };
    case "credit_returned":
      return { isCreditReturned: true };
    case "cancelled":
    case "rejected":
      return end(isGuest);
    case "expired":
      if (before.status !== "confirmed") return end(true);
      if (knownStartMs(before) > before.place.startsAtMs) return end(false);
      if ((terms.broughtBackAtMs ?? 0) > before.place.startsAtMs - DAY_MS) return end(false);
      return terms.isConfirmedLate ? changeOf(tariff, { ...before, status: "pending" }, event) : {};
    case "confirmed": {
      const { startsAtMs } = before.place;
      if (actor.type !== "staff") return {};
      const range = { least: (asked?.atMs ?? atMs) >= startsAtMs, most: atMs >= startsAtMs };
      return { isConfirmedLate: !before.isCheckedIn && choose(data.isLate, range) };
    }
    case "adjusted": {
      if (command?.type !== "adjust") return {};
      const waivedMinor = clamp(-command.amountMinor, { least: 0, most: lateFeeOf(terms) });
      return {
        floorMinor: terms.floorMinor - waivedMinor,
        adjustmentsMinor: [...terms.adjustmentsMinor, command.amountMinor + waivedMinor],
      };
    }
    case "paid":
    case "refunded": {
      if (command?.type !== "pay" && command?.type !== "refund") return {};
      const sign = command.type === "pay" ? 1 : -1;
      return {
        paidMinor: terms.paidMinor + sign * command.amountMinor,
        tipsMinor: terms.tipsMinor + sign * (command.tipMinor ?? 0),
      };
    }
    default:
      return {};
  }
}

/** A no-show's adjustments were made to its price. Those since any other ending were made to the fee, and go with it. */
export const termsReinstated = (ended: Terms, live: Terms, broughtBackAtMs: number | null): Terms => ({
  ...ended,
  ...(broughtBackAtMs !== null && { isMovedByStaff: true, broughtBackAtMs }),
  forfeit: null,
  isCreditReturned: false,
  adjustmentsMinor: (ended.forfeit ? live : ended).adjustmentsMinor,
});

function underNewService(tariff: Tariff, old: Terms, { data }: Happening, after: State): Terms {
  const terms = {
    ...old,
    addOns: tariff.offering.rate ? old.addOns : 0,
    rateMinor: rateWith(tariff.offering, after.place.staff),
    isPriced: data.newService?.terms.price !== undefined,
    ...(!after.isOnPlan && { isWithdrawn: false, isCreditDue: false, dueMinutes: 0 }),
  };
  const totalMinor = priceOf(tariff, { ...after, terms });
  return { ...terms, totalMinor, floorMinor: Math.min(old.floorMinor, totalMinor + lateFeeOf(old)) };
}

/** Staff's moves keep the rate. A guest's lowers it with a cheaper person, and raises it only by their choice. */
function rateAfter(before: State, { type, actor, asked }: Happening, { offering, place }: State): number {
  const [agreed, theirs] = [before.terms.rateMinor, rateWith(offering, place.staff)];
  if (["created", "submitted", "offered"].includes(type)) return theirs;
  if (type !== "rescheduled" || actor.type !== "guest" || place.staff === before.place.staff) return agreed;
  return asked?.command?.type === "move" && asked.command.staff ? theirs : Math.min(agreed, theirs);
}

const PRICING = ["created", "submitted", "offered", "repriced", "credit_withdrawn", "credit_restored"];

/** `after` has all of the event but its terms. */
export function termsAfter(plan: Tariff["plan"], before: State, event: Happening, after: State): Terms {
  const tariff = { offering: after.offering, plan };
  const terms = {
    ...before.terms,
    ...changeOf({ offering: before.offering, plan }, before, event),
    ...(givesNewTime(before, event) && { isConfirmedLate: false }),
    rateMinor: rateAfter(before, event, after),
  };
  if (after.offering !== before.offering) return underNewService(tariff, terms, event, after);
  if (!PRICING.includes(event.type) && terms.rateMinor === before.terms.rateMinor) return terms;
  const totalMinor = priceOf(tariff, { ...after, terms });
  const isByStaff = event.type === "repriced" && event.actor.type === "staff";
  const floorMinor = isByStaff ? Math.min(terms.floorMinor, totalMinor + lateFeeOf(terms)) : terms.floorMinor;
  return { ...terms, totalMinor, floorMinor, isPriced: terms.isPriced || after.offering.rate !== null };
}
