import { composeMessage, type Message, withLink } from "../../domain/notices/message.ts";
import { type MailNotice, mailNoticeOf } from "../../domain/notices/plan.ts";
import { mail } from "../../domain/strings/mail.en.ts";
import type { Log } from "../log.ts";
import { type Channel, idempotencyKeyOf, resultOf, SENT, type SendResult } from "./channel.ts";

export interface OutgoingMessage extends Message {
  notice: MailNotice;
  reference: string;
  idempotencyKey: string;
}

type Send = (message: OutgoingMessage) => Promise<SendResult>;

export interface NotificationProvider {
  readonly name: string;
  sendBookingCreated: Send;
  sendBookingConfirmed: Send;
  sendBookingRescheduled: Send;
  sendBookingCancelled: Send;
  sendBookingRejected: Send;
  sendWaitlistNotice: Send;
  sendReminder: Send;
}

const METHODS: Record<MailNotice, Exclude<keyof NotificationProvider, "name">> = {
  booking_created: "sendBookingCreated",
  booking_confirmed: "sendBookingConfirmed",
  booking_rescheduled: "sendBookingRescheduled",
  booking_cancelled: "sendBookingCancelled",
  booking_rejected: "sendBookingRejected",
  booking_waitlisted: "sendWaitlistNotice",
  booking_reminder: "sendReminder",
  booking_offered: "sendWaitlistNotice",
};

/** A provider that sends every kind of message the same way. */
export const providerOf = (name: string, send: Send): NotificationProvider => ({
  name,
  sendBookingCreated: send,
  sendBookingConfirmed: send,
  sendBookingRescheduled: send,
  sendBookingCancelled: send,
  sendBookingRejected: send,
  sendWaitlistNotice: send,
  sendReminder: send,
});

/** Sends nothing. The message holds a token and personal data, so it is read in admin, not in the console. */
export const logProvider = (log: Log): NotificationProvider =>
  providerOf("log", async ({ notice, reference }) => {
    log("notification", { notice, reference });
    return SENT;
  });

interface StoredMessage extends Message {
  notice: MailNotice;
  origin: string;
}

/** A provider's error goes into the trail, and may quote the message. The token is what ends the link. */
const withoutToken = (error: string, link: string): string =>
  error.replaceAll(link.slice(link.lastIndexOf("=") + 1), "…");

/** `linkTo` gives a booking's manage link, which is put in only as a message goes out. */
export function mailChannel(
  provider: NotificationProvider,
  linkTo: (reference: string, origin: string) => string,
): Channel<StoredMessage> {
  return {
    name: "mail",
    provider: provider.name,
    events: { sent: "notification_sent", failed: "notification_failed" },
    parcelsFor(event, booking, catalog) {
      const notice = mailNoticeOf(event, booking);
      if (notice === null) return [];
      const message = composeMessage(
        notice,
        event,
        booking,
        catalog.services.get(booking.service)?.name ?? booking.service,
      );
      return message ? [{ notice, audience: "guest", content: { ...message, notice, origin: booking.origin } }] : [];
    },
    async send(job) {
      const { origin, text, ...message } = job.content;
      const { reference } = job;
      const link = linkTo(reference, origin);
      const outgoing = { ...message, text: withLink(text, link), reference, idempotencyKey: idempotencyKeyOf(job) };
      const result = await resultOf(() => provider[METHODS[message.notice]](outgoing));
      return result.isSent ? result : { ...result, error: withoutToken(result.error, link) };
    },
    recordOf: ({ recipient, subject, text }) => ({ recipient, subject, text: withLink(text, mail.hiddenLink) }),
  };
}
