import { z } from "zod";
import { PAYMENT_METHODS } from "../booking/state/vocabulary.ts";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { dates, overDates } from "./period.ts";

const method = z.enum(PAYMENT_METHODS);

/** Money that changed hands, in one currency. A payment that was taken back counts nowhere. */
export const sum = z.object({
  currency: z.string(),
  /** Without tips, and before refunds. */
  paidMinor: z.int(),
  refundedMinor: z.int(),
  /** Less those that were given back. */
  tipsMinor: z.int(),
});
export type Sum = z.output<typeof sum>;

const total = sum.extend({ method });
export type Total = z.output<typeof total>;

/** What money was for: a booking, or the invoice of a subscription. */
const subject = z.object({
  reference: z.string(),
  /** Its number. Null for a booking. */
  invoice: z.int().nullable(),
  /** The guest's. Null once erased. */
  name: z.string().nullable(),
  /** The name of the service or the plan. */
  title: z.string(),
  staffName: z.string().nullable(),
  currency: z.string(),
});
export type Subject = z.output<typeof subject>;

const entry = subject.extend({
  at: isoInstant,
  /** `voided` is a payment that was recorded by mistake and taken back. */
  kind: z.enum(["payment", "refund", "voided"]),
  method,
  /** Both are negative for a refund. */
  amountMinor: z.int(),
  tipMinor: z.int(),
  /** The member of staff who recorded it, where that is known. */
  takenBy: z.string().nullable(),
});
export type Entry = z.output<typeof entry>;

const STANDINGS = ["upcoming", "arrived", "unrecorded", "shut_out", "no_show", "called_off", "invoiced"] as const;

const balance = subject.extend({
  /** The booking's start, or when the invoice was issued. */
  at: isoInstant,
  phone: z.string().nullable(),
  /** `upcoming` is not over. `unrecorded` is, with neither an arrival nor a no-show; `shut_out` too, in a closed time. */
  standing: z.enum(STANDINGS),
  owedMinor: z.int(),
  paidMinor: z.int(),
  /** Negative where the guest is due a refund. */
  balanceMinor: z.int(),
});
export type Balance = z.output<typeof balance>;

const tips = z.object({
  /** Null for bookings without a person. */
  staffName: z.string().nullable(),
  currency: z.string(),
  tipsMinor: z.int(),
  /** The part of them that is in the till. */
  cashMinor: z.int(),
});
export type Tips = z.output<typeof tips>;

const cashUp = z.object({
  date: z.iso.date(),
  timezone: z.string(),
  totals: z.array(total),
  /** By the person whom the booking has now. */
  tips: z.array(tips),
  /** The earliest first. */
  entries: z.array(entry),
  /** What is not settled at present, of that day and of the 30 days before it. The earliest first. */
  open: z.array(balance),
  openEarlier: z.array(balance),
  /** False where a list was cut short. `totals` and `tips` never are. */
  isComplete: z.object({ entries: z.boolean(), open: z.boolean(), openEarlier: z.boolean() }),
});
export type CashUp = z.output<typeof cashUp>;

/** By default the diary's. */
const timezone = field.zone.optional();

export const takingEndpoints = {
  "GET /api/admin/takings": {
    summary:
      "Add up payments, refunds and tips by the dates on which they moved; without `service`, plans' invoices too",
    access: "staff",
    query: overDates(z.object({ ...dates, timezone, service: field.line(LIMITS.slug).optional() })),
    response: z.object({ totals: z.array(total) }),
  },
  "GET /api/admin/takings/day": {
    summary: "Cash up a day, by default today: its takings, tips and payments, and who still owes",
    access: "staff",
    query: z.object({ date: field.date.optional(), timezone }),
    response: cashUp,
  },
} as const satisfies EndpointTable;
