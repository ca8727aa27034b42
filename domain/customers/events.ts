import type { DeliveryShapes } from "../booking/state/events.ts";
import type { Actor, Stamp } from "../core/events.ts";
import type { CustomerDetail, CustomerEventType } from "./vocabulary.ts";

export interface Details {
  name: string;
  /** How the name is said, as in kana. */
  reading: string | null;
  email: string | null;
  phone: string | null;
}

type Nothing = Record<string, never>;

interface AboutOther {
  other: string;
}

interface Shapes extends DeliveryShapes {
  /** The first write to a record keeps the details that their bookings gave until then. */
  created: { data: Nothing; personal: Details | null };
  /** With `isFilledIn`, only what was lacking was added. */
  details_edited: { data: { fields: CustomerDetail[]; isFilledIn?: boolean }; personal: Details | null };
  /** `writtenAtMs` is for one that was first written on another record. */
  note_added: { data: { isAlert: boolean; writtenAtMs?: number }; personal: { text: string } | null };
  /** `note` is the sequence of the event that added it. */
  note_removed: { data: { note: number } };
  blocked: { data: Nothing; personal: { reason: string } | null };
  unblocked: { data: Nothing };
  /** On the customer who remains. A merge stands while the other's trail says so too. */
  merged: { data: AboutOther };
  merged_into: { data: AboutOther };
  unmerged: { data: AboutOther };
  unmerged_from: { data: AboutOther };
  erased: { data: Nothing };
}

export type CustomerDraft = {
  [Type in CustomerEventType]: { type: Type; actor: Actor } & Shapes[Type];
}[CustomerEventType];

export type CustomerEvent = CustomerDraft & Stamp;
