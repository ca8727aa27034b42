import { inLocale } from "../../domain/catalog/in-locale.ts";
import type { Settings } from "../../domain/catalog/settings.ts";
import type { Locale } from "../../domain/core/locale.ts";
import { htmlOf } from "../../domain/notices/html.ts";
import { type Letter, layOut } from "../../domain/notices/layout.ts";
import { atSiteOf, lookOf } from "../../domain/notices/look.ts";
import { resultOf, type SendResult } from "../followers/delivery/channel.ts";
import type { Env } from "../platform/env.ts";
import { notificationProviderOf } from "./providers.ts";

/** Sends one message that belongs to no booking. It is tried once, and stored nowhere. */
export function sendLetter(
  env: Env,
  settings: Settings,
  to: { recipient: string; locale: Locale; baseUrl?: string },
  letter: Letter,
): Promise<SendResult> {
  const wording = layOut(letter, inLocale(settings.branding, to.locale));
  return resultOf(() =>
    notificationProviderOf(env).sendPlain({
      ...wording,
      recipient: to.recipient,
      replyTo: settings.mail.replyTo ?? undefined,
      html: htmlOf(wording, to.locale, atSiteOf(to.baseUrl ?? letter.action?.link, lookOf(settings))),
      idempotencyKey: crypto.randomUUID(),
    }),
  );
}
