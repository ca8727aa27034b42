// The Notification Familiar. A channel is one way of telling the outside world; a dispatcher drives it from the log.

import type { Booking } from "../../../domain/booking/state/booking.ts";
import type { AttemptRecord, BookingEvent } from "../../../domain/booking/state/events.ts";
import type { NoticeType } from "../../../domain/booking/state/vocabulary.ts";
import type { Catalog } from "../../../domain/catalog/catalog.ts";
import { messageOf } from "../../platform/log.ts";

/** Something to deliver. Its content is frozen before the first try, so that every retry is the same request. */
export interface Delivery<Content = unknown> {
  notice: NoticeType;
  /** One booking's deliveries for one audience go out in order. */
  audience: string;
  content: Content;
  /** It waits until then, and so does whatever follows it for its audience. */
  notBeforeMs?: number | undefined;
  /** From then on it is dropped instead of sent. */
  notAfterMs?: number | undefined;
}

/** A time at which a channel is asked what to deliver, so that it says what is true then. */
export interface Planned extends Pick<Delivery, "notice" | "audience"> {
  notBeforeMs: number;
  notAfterMs: number;
}

/** The deliveries of a channel that wait for their time. */
export interface Timing<Content, Event, State> {
  /** Whether the event voids the booking's timed deliveries so far, planned or tried. */
  withdraws(event: Event): boolean;
  /** Whether they are planned afresh after the event. */
  plans(event: Event, booking: State): boolean;
  /** All that the booking calls for, whether their time has passed or not. `company` is as it stands. */
  planFor(booking: State, catalog: Catalog, company?: readonly State[]): Planned[];
  /** Each needs an audience of its own. */
  deliveriesFor(
    planned: Planned,
    booking: State,
    catalog: Catalog,
    nowMs: number,
    company?: readonly State[],
  ): Delivery<Content>[];
}

/** How a channel takes back deliveries that are still waiting. */
export interface Recall<Content, Event> {
  /** The sequences of the events whose deliveries this one takes back. */
  of(event: Event): { from: number; to: number } | null;
  isOpenTo(job: Job<Content>): boolean;
}

/** A stored delivery. It is plain data, so a Queue could carry it to `send` instead. */
export interface Job<Content = unknown> extends Delivery<Content> {
  reference: string;
  /** The sequence of the event that it tells of. */
  about: number;
  /** How many have been made. */
  attempts: number;
}

export interface SendFailure {
  isSent: false;
  error: string;
  isWorthRetrying: boolean;
  /** The least wait that the provider asked for. */
  retryAfterMs?: number;
  /** It only asked for fewer requests. That pauses the channel, and counts as no attempt. */
  isThrottled?: true;
}

export type SendResult = { isSent: true } | SendFailure;

export const SENT: SendResult = { isSent: true };

/** A provider that throws has failed too, and is tried again. */
export async function resultOf(send: () => Promise<SendResult>): Promise<SendResult> {
  try {
    return await send();
  } catch (error) {
    return { isSent: false, error: messageOf(error), isWorthRetrying: true };
  }
}

export interface Channel<Content = unknown, Event = BookingEvent, State = Booking> {
  readonly name: string;
  readonly provider: string;
  /** Set if its deliveries say nothing of a person, and so still go out after an erasure. */
  readonly isImpersonal?: true;
  /** True if no event can give a delivery, so that the log need not be read. */
  isSilent?(catalog: Catalog): boolean;
  /** True if a job's audience is gone, so that it is dropped unsent. */
  isObsolete?(job: Job<Content>, catalog: Catalog): boolean;
  /** Set if its provider limits the rate. */
  readonly jobsPerSecond?: number | undefined;
  /** The event types that record its attempts. */
  readonly events:
    | { sent: "notification_sent"; failed: "notification_failed" }
    | { sent: "calendar_synced"; failed: "calendar_failed" }
    | { sent: "webhook_sent"; failed: "webhook_failed" };
  /** The trails that are told of as one with this: `count` of them, made one after the other from `id` on. */
  companyOf?(booking: State): { id: string; index: number; count: number } | undefined;
  /** `booking` is the state just after the event, and `before` that just before. `company` has those whole trails. */
  deliveriesFor(
    event: Event,
    booking: State,
    catalog: Catalog,
    before?: State | null,
    company?: readonly Event[][],
  ): Delivery<Content>[];
  /** The content without one participant's data. A channel that tells others of participants must have this. */
  withoutParticipant?(content: Content, participantId: string): Content;
  /** The audience whose undelivered jobs the event voids, because they would go to the wrong reader. */
  supersedes?(event: Event): ((audience: string) => boolean) | null;
  /** True if a job that has waited would now reach someone who is not on the booking. */
  isMisaddressed?(job: Job<Content>, booking: State): boolean;
  readonly timing?: Timing<Content, Event, State>;
  readonly recall?: Recall<Content, Event>;
  send(job: Job<Content>): Promise<SendResult>;
  /** What the trail keeps of an attempt. */
  recordOf(content: Content): AttemptRecord;
}

/** The same on every attempt, so that a provider can drop a repeat. */
export const idempotencyKeyOf = ({ reference, about, audience }: Job): string => `${reference}/${about}/${audience}`;
