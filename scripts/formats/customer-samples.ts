import { SYSTEM } from "../../domain/core/events.ts";
import type { CustomerDraft, CustomerEvent } from "../../domain/customers/events.ts";
import { type CustomerRecord, evolveCustomer } from "../../domain/customers/evolve.ts";
import type { CustomerEventType } from "../../domain/customers/vocabulary.ts";
import { type TrailSample, trailSamplesOf } from "./trail-samples.ts";

type Drafts = { [Type in CustomerEventType]: Omit<Extract<CustomerDraft, { type: Type }>, "type"> };

const actor = { type: "staff", id: "sample", name: "Sample Clerk" } as const;
const details = { name: "見本 花子", reading: "ミホン ハナコ", email: "guest@example.com", phone: "+1 202 555 0143" };
const other = { other: "1".repeat(20) };
const attempt = { notice: "webhook", provider: "webhook", about: 1, audience: "sample", attempt: 1 } as const;

/** One event of each type in today's shape, each after those that it acts on. The type check asks for a new type's. */
const DRAFTS: Drafts = {
  created: { actor, data: {}, personal: details },
  note_added: { actor, data: { isAlert: true }, personal: { text: "Sample alert" } },
  details_edited: { actor, data: { fields: ["phone"] }, personal: { ...details, phone: null } },
  note_removed: { actor, data: { note: 2 } },
  blocked: { actor, data: {}, personal: { reason: "Sample reason" } },
  unblocked: { actor, data: {} },
  merged: { actor, data: other },
  unmerged: { actor, data: other },
  merged_into: { actor, data: other },
  unmerged_from: { actor, data: other },
  webhook_sent: { actor: SYSTEM, data: attempt, personal: {} },
  webhook_failed: { actor: SYSTEM, data: { ...attempt, isParked: false }, personal: { error: "Sample error" } },
  erased: { actor, data: {} },
};

export const customerSamples = (): (TrailSample<CustomerEvent> & { record: CustomerRecord | null })[] =>
  trailSamplesOf<CustomerEvent>(DRAFTS, "0".repeat(20), Date.UTC(2038, 0, 31)).map((sample) => ({
    ...sample,
    record: sample.trail.reduce<CustomerRecord | null>(evolveCustomer, null),
  }));
