import type { Attachment } from "../../domain/notices/invitation.ts";
import type { MailNotice, ParticipantNotice } from "../../domain/notices/news.ts";
import { DRY_PROVIDER } from "../../domain/notices/settings.ts";
import { SENT, type SendResult } from "../followers/delivery/channel.ts";
import type { Log } from "../platform/log.ts";

export type SentNotice = MailNotice | ParticipantNotice | "subscription_update";

export interface OutgoingMessage {
  recipient: string;
  replyTo?: string | undefined;
  subject: string;
  text: string;
  /** Empty for a dry provider. */
  html: string;
  attachment?: Attachment | undefined;
  /** A visit whose parts were moved apart has several calendar entries. */
  furtherAttachments?: Attachment[] | undefined;
  idempotencyKey: string;
  /** Both are left out of a message that belongs to no booking or subscription. */
  notice?: SentNotice;
  reference?: string;
}

type Send = (message: OutgoingMessage) => Promise<SendResult>;

export interface NotificationProvider {
  readonly name: string;
  /** Set if it sends nothing, and so needs neither HTML nor attachments. */
  readonly isDry?: true;
  /** Without one, no calendar entry is attached. */
  readonly senderAddress?: string;
  readonly messagesPerSecond?: number;
  sendPlain: Send;
  sendBookingCreated: Send;
  sendBookingConfirmed: Send;
  sendBookingRescheduled: Send;
  sendBookingCancelled: Send;
  sendBookingRejected: Send;
  sendWaitlistNotice: Send;
  sendReminder: Send;
}

export const METHODS: Record<SentNotice, Extract<keyof NotificationProvider, `send${Capitalize<string>}`>> = {
  booking_created: "sendBookingCreated",
  booking_invited: "sendBookingCreated",
  booking_confirmed: "sendBookingConfirmed",
  booking_rescheduled: "sendBookingRescheduled",
  booking_cancelled: "sendBookingCancelled",
  booking_rejected: "sendBookingRejected",
  booking_waitlisted: "sendWaitlistNotice",
  booking_reminder: "sendReminder",
  booking_offered: "sendWaitlistNotice",
  booking_changed: "sendPlain",
  booking_link: "sendPlain",
  booking_message: "sendPlain",
  booking_expired: "sendPlain",
  participant_invitation: "sendPlain",
  participant_update: "sendPlain",
  subscription_update: "sendPlain",
};

/** A provider that sends every kind of message the same way. */
export const providerOf = (name: string, send: Send): NotificationProvider => ({
  name,
  sendPlain: send,
  sendBookingCreated: send,
  sendBookingConfirmed: send,
  sendBookingRescheduled: send,
  sendBookingCancelled: send,
  sendBookingRejected: send,
  sendWaitlistNotice: send,
  sendReminder: send,
});

/** Sends nothing. The message holds a token and personal data, so it is read in admin, not in the console. */
export const logProvider = (log: Log): NotificationProvider => ({
  ...providerOf(DRY_PROVIDER, async ({ notice = "plain", reference = "" }) => {
    log("notification", { notice, reference });
    return SENT;
  }),
  isDry: true,
});
