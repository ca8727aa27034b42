import type { Settings } from "../../domain/catalog/settings.ts";
import type { Locale } from "../../domain/core/locale.ts";
import { htmlOf } from "../../domain/notices/html.ts";
import { type Letter, layOut } from "../../domain/notices/layout.ts";
import { resultOf, type SendResult } from "../followers/delivery/channel.ts";
import type { Env } from "../platform/env.ts";
import { notificationProviderOf } from "./providers.ts";

/** Sends one message that belongs to no booking. It is tried once, and stored nowhere. */
export function sendLetter(
  env: Env,
  { branding, mail }: Settings,
  to: { recipient: string; locale: Locale },
  letter: Letter,
): Promise<SendResult> {
  const wording = layOut(letter, branding);
  return resultOf(() =>
    notificationProviderOf(env).sendPlain({
      ...wording,
      recipient: to.recipient,
      replyTo: mail.replyTo ?? undefined,
      html: htmlOf(wording, to.locale, branding),
      idempotencyKey: crypto.randomUUID(),
    }),
  );
}
