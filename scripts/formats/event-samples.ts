import type { Price } from "../../domain/booking/state/agreed.ts";
import type { Draft, EventOf } from "../../domain/booking/state/events.ts";
import type { EventType } from "../../domain/booking/state/vocabulary.ts";
import { SYSTEM } from "../../domain/core/events.ts";
import { DAY_MS } from "../../domain/core/time/days.ts";

type Samples = { [Type in Exclude<EventType, "created">]: Omit<Extract<Draft, { type: Type }>, "type"> };

/** One event of each type in today's shape, as it could follow `created`. The type check asks for a new type's. */
export function samplesAfter({ atMs, data: { place } }: EventOf<"created">): Samples {
  const actor = { type: "staff", id: "sample", name: "Sample Clerk" } as const;
  const { startsAtMs, endsAtMs, staff, resources, attendees } = place;
  const claimId = "SAMPLE";
  const later = { ...place, startsAtMs: startsAtMs + DAY_MS, endsAtMs: endsAtMs + DAY_MS };
  const contact = { name: "見本 Guest", email: "edited@example.com", phone: "+1 202 555 0143", note: null };
  const preferences = { preferredStaff: null, mode: "online", timezone: "Asia/Tokyo", locale: "ja" } as const;
  const price: Price = {
    totalMinor: 1000,
    currency: "JPY",
    amountMinor: 1000,
    per: "booking",
    addOns: [],
    cancellationFees: [],
  };
  const money = { amountMinor: 1000, currency: "JPY", method: "cash" } as const;
  const rights = { participantId: "1", mayEdit: true, isOnline: false };
  const person = { name: "Sample Participant", email: "participant@example.com" };
  const mail = { notice: "booking_created", provider: "sample", about: 1, audience: "guest", attempt: 1 } as const;
  const entry = { ...mail, notice: "calendar_create" } as const;
  const message = { recipient: "guest@example.com", subject: "Sample subject", text: "Sample text" };
  const failure = { error: "Sample error" };
  const telling = { notify: false, mailDelaySeconds: 10 };
  const undo = { from: 1, to: 1, mailDueAtMs: atMs, heardAtMs: atMs };
  return {
    availability_checked: { actor: SYSTEM, data: { capacity: 1, catalogVersion: 2 } },
    confirmed: { actor, data: {} },
    rejected: { actor, data: {}, personal: { reason: "Sample reason" } },
    rescheduled: { actor, data: { place: later, claimId, previous: { startsAtMs, endsAtMs } } },
    cancelled: { actor: { type: "guest" }, data: {}, personal: { reason: "Sample reason" } },
    submitted: {
      actor: { type: "guest" },
      data: { place, claimId, ...preferences, needsConfirmation: true },
      personal: contact,
    },
    offered: { actor: SYSTEM, data: { place, claimId, expiresAtMs: startsAtMs } },
    accepted: { actor: { type: "guest" }, data: { needsConfirmation: false } },
    verified: { actor: { type: "guest" }, data: { needsConfirmation: false } },
    expired: { actor: SYSTEM, data: {} },
    assigned: { actor, data: { place: { ...place, staff: "sample-host" }, claimId, previous: { staff, resources } } },
    resized: { actor, data: { place: { ...place, attendees: attendees + 1 }, claimId, previous: { attendees } } },
    details_edited: { actor, data: { fields: ["name", "email", "phone", "mode"], mode: "phone" }, personal: contact },
    note_added: { actor, data: {}, personal: { text: "Sample note" } },
    answered: { actor, data: {}, personal: { answers: [{ key: "size", label: "Size", type: "choice", value: "M" }] } },
    repriced: { actor, data: { price, feeFloorMinor: 500 } },
    paid: { actor, data: money, personal: { text: "Sample receipt" } },
    refunded: { actor, data: money, personal: null },
    adjusted: { actor, data: { amountMinor: -200, currency: "JPY" }, personal: { reason: "Sample reason" } },
    credit_withdrawn: { actor: SYSTEM, data: { claimId, price } },
    credit_returned: { actor, data: {}, personal: { reason: "Sample reason" } },
    credit_restored: { actor: SYSTEM, data: { claimId, price: { ...price, totalMinor: 0, discountMinor: 1000 } } },
    link_replaced: { actor, data: { linkGeneration: 1, tokenHash: "replaced", changes: ["link"] } },
    link_resent: { actor, data: { changes: ["link"] } },
    participant_invited: { actor, data: rights, personal: person },
    participant_changed: { actor, data: { ...rights, isOnline: true }, personal: person },
    participant_answered: { actor: { type: "guest", id: "1" }, data: { participantId: "1", status: "accepted" } },
    participant_removed: { actor, data: { participantId: "1" } },
    checked_in: { actor, data: {} },
    check_in_undone: { actor, data: { claimId, isCheckInWaived: true } },
    reinstated: { actor, data: { place, claimId, status: "confirmed", adjustmentsMinor: [-200], telling } },
    confirmation_undone: { actor, data: { claimId, undo } },
    payment_voided: { actor, data: { ...money, paidAtMs: atMs, undo: { ...undo, unset: ["paidMinor"] } } },
    adjustment_voided: {
      actor,
      data: { amountMinor: -200, currency: "JPY", undo: { ...undo, set: { adjustmentsMinor: [-100] } } },
    },
    messaged: { actor, data: {}, personal: { text: "Sample message" } },
    message_withdrawn: { actor, data: { undo } },
    erased: { actor, data: {} },
    notification_sent: { actor: SYSTEM, data: mail, personal: message },
    notification_failed: { actor: SYSTEM, data: { ...mail, isParked: false }, personal: { ...message, ...failure } },
    webhook_sent: { actor: SYSTEM, data: { ...mail, notice: "webhook" }, personal: {} },
    webhook_failed: { actor: SYSTEM, data: { ...mail, notice: "webhook", isParked: false }, personal: failure },
    calendar_synced: { actor: SYSTEM, data: entry, personal: {} },
    calendar_failed: { actor: SYSTEM, data: { ...entry, isParked: true }, personal: failure },
  };
}
