// What the guest has entered so far. It lives in the tab's session storage: a reload keeps it, closing the tab ends it.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { ChosenAddOn } from "../../../domain/booking/state/agreed.ts";
import type { Utm } from "../../../domain/booking/state/vocabulary.ts";
import type { ServiceView } from "../../../domain/catalog/schemas.ts";
import type { Mode } from "../../../domain/catalog/vocabulary.ts";
import type { Answer, Body } from "../../api/client.ts";
import { dateIn } from "../../language/clock.ts";
import type { TypedAnswers } from "../../ui/booking/answers.ts";
import type { Offered, SlotOptions, VisitPart } from "../../ui/schedule/availability.ts";
import { durationsOf } from "../../ui/schedule/durations.ts";
import type { PickedSlot, PickerState } from "../../ui/schedule/SlotPicker.tsx";
import { recall, remember } from "../../ui/tab-storage.ts";
import { keep, readKept } from "../parts/device-storage.ts";

export interface Details {
  name: string;
  email: string;
  phone: string;
  note: string;
  /** Of the name, where the service asks for it. */
  reading?: string;
  mode?: Mode;
  consent: boolean;
}

/** Its dates are those of the service's zone. */
export interface Repeat {
  /** In weeks. */
  interval: number;
  count: number;
  skip: string[];
  /** What the server last said cannot be had. */
  refused?: string[];
}

export interface Choice {
  answers?: TypedAnswers;
  /** Those that take time are chosen with the time, and the others with the details. */
  addOns?: ChosenAddOn[];
  /** The services that follow this one in a visit. Each has its answers and add-ons in its own choice. */
  later?: VisitPart[];
  repeat?: Repeat;
  /** The guest has a plan for this service, and books without it. */
  withoutPlan?: boolean;
  picker?: PickerState;
  slot?: PickedSlot;
  /** Why the server refused `slot`. */
  refusal?: string;
  /** Whether the refused time has a waitlist to offer. */
  canWait?: boolean;
  /** `slot` is full, and the guest wants a place in its line. */
  isWaiting?: boolean;
  /** New with every press on a time. It is the idempotency key of that press's hold. */
  pickId?: string;
}

export interface Grant {
  reference: string;
  token: string;
  /** By the browser's clock. */
  lapsesAtMs: number;
  /** Who the hold went to. A plain booking has one entry. */
  parts?: Offered["parts"];
}

export interface Hold {
  pickId: string;
  /** Of a visit, its first part. */
  wish: Body<"POST /api/holds">;
  visitWish?: Body<"POST /api/visits/holds">;
  askedAtMs: number;
  isAnswered?: boolean;
  grant?: Grant;
}

export const isRunning = (grant: Grant | undefined): grant is Grant => (grant?.lapsesAtMs ?? 0) > Date.now();

interface Draft {
  /** By service, whereas the details follow the guest from one service to another. */
  choices: Record<string, Choice>;
  details: Details;
  /** The details came from the guest's account, so the review asks for the consent that the form would have. */
  isInstant?: boolean;
  /** The day that a link asked for, until the guest makes a choice of their own. */
  date?: string;
  /** The parameters of links that may fill the form, until `readLinks` has read them. */
  links?: string[];
  /** The campaign that brought the guest. */
  utm?: Utm;
  /** The latest request that has not yet succeeded. `body` is its JSON, apart from the hold that went with it. */
  attempt?: { idempotencyKey: string; body: string; isUnanswered: boolean; hold?: Omit<Grant, "lapsesAtMs"> };
  /** A tab holds one time at most. */
  hold?: Hold;
  booked?: Answer<"POST /api/bookings">;
  /** Every date, where `booked` is the first of a series. */
  series?: Answer<"POST /api/bookings">[];
  /** Every part, where `booked` is the first of a visit. */
  visit?: Answer<"POST /api/bookings">[];
}

const STORAGE_KEY = "booking-draft-1";
const HOLD_KEY = "booking-hold-1";

export const BLANK_DRAFT: Draft = {
  choices: {},
  isInstant: false,
  details: { name: "", email: "", phone: "", note: "", consent: false },
};

const current = signal<Draft>({ ...BLANK_DRAFT, ...recall<Draft>(STORAGE_KEY) });

export const draft: ReadonlySignal<Draft> = current;

export function updateDraft(change: Partial<Draft>): void {
  current.value = { ...current.value, ...change };
  remember(STORAGE_KEY, current.value);
  if ("hold" in change) keep(HOLD_KEY, change.hold?.grant ? JSON.stringify(change.hold) : null);
}

/** The latest hold of any tab, which outlives that tab. */
export const sharedHold = (): Hold | undefined => JSON.parse(readKept(HOLD_KEY) ?? "null") ?? undefined;

const isOffered = (service: ServiceView, { durationMinutes, attendees, staff }: SlotOptions): boolean =>
  durationsOf(service).includes(durationMinutes) &&
  attendees >= service.attendees.min &&
  attendees <= service.attendees.max &&
  (!staff || service.staff.some(({ slug }) => slug === staff));

/** The guest's choice for a service, unless the service has since changed under it. */
export function choiceFor(service: ServiceView): Choice {
  const choice = current.value.choices[service.slug] ?? {};
  return [choice.picker, choice.slot].every((options) => !options || isOffered(service, options)) ? choice : {};
}

/** A choice of the guest's own ends the day that a link asked for, unless `date` passes it on. */
export function updateChoice(service: ServiceView, change: Choice, date?: string): void {
  updateDraft({
    date,
    choices: { ...current.value.choices, [service.slug]: { ...choiceFor(service), ...change } },
  });
}

export function chooseSlot(service: ServiceView, slot: PickedSlot, isWaiting = false): void {
  const picker = { ...slot, date: dateIn(slot.startsAt, slot.timezone) };
  const earlier = choiceFor(service).repeat;
  // The dates that were taken at one time say nothing about another.
  const repeat = earlier && { ...earlier, skip: [], refused: undefined };
  updateChoice(service, { slot, picker, repeat, isWaiting, refusal: undefined, pickId: crypto.randomUUID() });
}
