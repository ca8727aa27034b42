// A customer's id is a keyed hash of how they are reached, so a booking finds its customer without a lookup.
import type { SeriesMembership, VisitMembership } from "../booking/state/events.ts";
import { isHandover } from "../booking/state/same-guest.ts";
import type { Stamp } from "../core/events.ts";
import { caselessEmail, plain } from "../core/text/contact.ts";
import { sign } from "../core/token.ts";

/** 80 bits, as hex. */
const ID_LENGTH = 20;

export const CUSTOMER_ID = /^[0-9a-f]{20}$/;

export interface Reachable {
  email: string | null;
  phone?: string | null | undefined;
}

const idOf = (secret: string, text: string): string => sign(secret, "customer", text).slice(0, ID_LENGTH);

/** The digits that are dialled. A number with its country code and one without cannot be told to be the same. */
export const dialledOf = (phone: string): string =>
  plain(phone)
    .replace(/^(\+\s*\d+[\s-]*)\(0\)/, "$1")
    .replace(/^[\s(]*\+/, "00")
    .replace(/\P{Nd}/gu, "");

/** By the address or, lacking one, the number. Null for someone who has neither. */
export function customerIdOf(secret: string, { email, phone }: Reachable): string | null {
  if (email) return idOf(secret, `email ${caselessEmail(email)}`);
  return phone ? idOf(secret, `phone ${dialledOf(phone)}`) : null;
}

/** An event of a booking or of a subscription. */
export interface Naming extends Stamp {
  type: string;
  data: object;
  personal?: object | null;
}

/** An event that can say who someone is. */
export interface Mention {
  sequence: number;
  /** Null where it names nobody, or no longer. */
  customer: string | null;
  /** Set where it is about a participant, and not the guest. */
  participantId: string | null;
}

const NAMING_TYPES = [
  "created",
  "submitted",
  "details_edited",
  "link_replaced",
  "participant_invited",
  "participant_changed",
];

/** A guest who cannot be reached is a customer of their own: one for a series or a visit, and another after each handover. */
export function mentionsIn(secret: string, trail: readonly Naming[]): Mention[] {
  const mentions: Mention[] = [];
  let owner = "";
  let guest = 0;
  for (const event of trail) {
    if (!NAMING_TYPES.includes(event.type)) continue;
    const { sequence, personal } = event;
    const data: { series?: SeriesMembership; visit?: VisitMembership; guestNumber?: number; participantId?: string } =
      event.data;
    if (sequence === 1) owner = (data.series ?? data.visit)?.id ?? event.reference;
    if (isHandover(event)) guest = data.guestNumber ?? -sequence;
    const isNamed = personal && "email" in personal;
    const customer = isNamed
      ? (customerIdOf(secret, personal as Reachable) ?? idOf(secret, `guest ${owner} ${guest}`))
      : null;
    mentions.push({ sequence, customer, participantId: data.participantId ?? null });
  }
  return mentions;
}

/** Whose the trail is now. An erasure of its present guest leaves no earlier one named. */
export const presentCustomerIn = (mentions: readonly Mention[]): string | null =>
  mentions.findLast(({ customer, participantId }) => customer !== null && participantId === null)?.customer ?? null;

/** Whether a trail can name anyone beside its present customer. It does not turn with an erasure. */
export const namesSeveral = (trail: readonly Naming[]): boolean =>
  trail.some(({ type }) => type !== "created" && type !== "submitted" && NAMING_TYPES.includes(type));

/** Whether an event may change whose its trail is, or what it says of them. */
export const concernsCustomer = ({ type }: Pick<Naming, "type">): boolean =>
  type === "erased" || type === "verified" || NAMING_TYPES.includes(type);
