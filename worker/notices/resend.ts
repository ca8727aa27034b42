// https://resend.com/docs/api-reference/emails/send-email, and its pages on errors, limits and idempotency keys.

import { z } from "zod";
import { base64Of } from "../../domain/core/text/base64.ts";
import { SENT, type SendFailure } from "../followers/delivery/channel.ts";
import { askedWaitOf } from "../followers/delivery/retry-after.ts";
import { type NotificationProvider, type OutgoingMessage, providerOf } from "./notifications.ts";

export interface ResendAccount {
  apiKey: string;
  sender: string;
  apiUrl: string;
  timeoutMs?: number;
}

/** The lowest default limit that Resend has documented. */
const MESSAGES_PER_SECOND = 2;
const TIMEOUT_MS = 15_000;

const errorBody = z.object({ name: z.string().default(""), message: z.string().default("") });

/** A sender is an address, or `Name <address>`. */
export const addressIn = (sender: string): string => /^[^<>\r\n]*<([^<>]+)>$/.exec(sender)?.[1] ?? sender;

const bodyOf = (
  from: string,
  { recipient, replyTo, subject, text, html, attachment, furtherAttachments = [] }: OutgoingMessage,
): string =>
  JSON.stringify({
    from,
    to: [recipient],
    reply_to: replyTo,
    subject,
    text,
    html,
    attachments:
      attachment &&
      [attachment, ...furtherAttachments].map((each) => ({
        filename: each.filename,
        content_type: each.contentType,
        content: base64Of(new TextEncoder().encode(each.text)),
      })),
  });

async function failureOf(response: Response): Promise<SendFailure> {
  const { status, headers } = response;
  // A proxy in front of Resend may answer with something other than JSON.
  const { name = "", message = "" } = errorBody.safeParse(await response.json().catch(() => null)).data ?? {};
  // A spent quota is a 429 too, but lasts a day or a month.
  const isThrottled = status === 429 && !name.endsWith("quota_exceeded");
  return {
    isSent: false,
    error: [`Resend ${status} ${name}`.trim(), message].filter(Boolean).join(": "),
    isWorthRetrying: isThrottled || status >= 500 || status === 408 || name === "concurrent_idempotent_requests",
    ...askedWaitOf(headers),
    ...(isThrottled && { isThrottled }),
  };
}

export const resendProvider = ({
  apiKey,
  sender,
  apiUrl,
  timeoutMs = TIMEOUT_MS,
}: ResendAccount): NotificationProvider => ({
  ...providerOf("resend", async (message) => {
    const response = await fetch(`${apiUrl.replace(/\/+$/, "")}/emails`, {
      method: "POST",
      headers: {
        authorization: `Bearer ${apiKey}`,
        "content-type": "application/json",
        "user-agent": "booking-intake-spell/1",
        "idempotency-key": message.idempotencyKey,
      },
      body: bodyOf(sender, message),
      redirect: "manual",
      signal: AbortSignal.timeout(timeoutMs),
    });
    if (!response.ok) return failureOf(response);
    await response.body?.cancel();
    return SENT;
  }),
  senderAddress: addressIn(sender),
  messagesPerSecond: MESSAGES_PER_SECOND,
});
