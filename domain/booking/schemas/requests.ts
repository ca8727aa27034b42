import { z } from "zod";
import { MODES } from "../../catalog/vocabulary.ts";
import { LIMITS } from "../../core/limits.ts";
import * as field from "../../core/routes/fields.ts";
import { LONGEST_MAIL_DELAY_SECONDS } from "../state/telling.ts";
import { SCOPES, UTM_FIELDS } from "../state/vocabulary.ts";
import { extras } from "./extras.ts";

export const newTime = z.object({
  startsAt: field.instant,
  durationMinutes: field.whole(1, LIMITS.durationMinutes).optional(),
});

export const newBooking = newTime.extend({
  service: field.line(LIMITS.slug),
  attendees: field.whole(1, LIMITS.attendees).optional(),
  staff: field.line(LIMITS.slug).optional(),
  name: field.line(LIMITS.name),
  /** How the name is read, such as its furigana. */
  nameReading: field.line(LIMITS.name).optional(),
  email: field.email,
  phone: field.phone.optional(),
  note: field.paragraphs(LIMITS.note).optional(),
  mode: z.enum(MODES).optional(),
  timezone: field.zone.optional(),
  locale: field.locale.optional(),
  /** The `utm_*` parameters of the page, without their prefix. */
  utm: z.partialRecord(z.enum(UTM_FIELDS), field.line(LIMITS.reason)).optional(),
  ...extras,
  /** The subscription to spend a credit of. Staff need no token. */
  subscription: z.object({ reference: field.line(LIMITS.slug), token: field.token.optional() }).optional(),
  consent: z.literal(true, field.because("no_consent")),
});

/** A hold that is to become this booking. */
export const fromHold = { hold: z.object({ reference: field.line(LIMITS.slug), token: field.token }).optional() };

/** For staff: any minute and length, outside the hours too, at the nearest window's capacity. Closures still count. */
export const offGrid = { offGrid: z.boolean().optional() };

/** For the routes by which staff change a booking. */
export const telling = {
  /** False mails the guest and the participants nothing about this change. */
  notify: z.boolean().optional(),
  /** The mail waits this long, and is never sent if the action is undone meanwhile. */
  mailDelaySeconds: field.whole(0, LONGEST_MAIL_DELAY_SECONDS).optional(),
};

/** A caller may have no e-mail address, and ticks no box. */
export const deskBooking = newBooking.omit({ consent: true }).partial({ email: true }).extend(telling);

export const withReason = z.object({ reason: field.paragraphs(LIMITS.reason).optional() });

/** For a booking in a series or a visit. A series' dates that have begun, or that the command could not change, stay as they are. */
export const scoped = { scope: z.enum(SCOPES).default("one") };

/** For a part of a visit: `all` reaches the whole. A series takes no notice. */
export const overVisit = { scope: z.enum(SCOPES).optional() };

/** The `verify` part of a mailed link, which no answer of the API contains. A guest who is signed in needs none. */
export const withProof = { proof: field.token.optional() };

/** The token goes in the body, the query or the `X-Manage-Token` header, which no URL log records. */
export const withToken = z.object({ token: field.token.optional() });
