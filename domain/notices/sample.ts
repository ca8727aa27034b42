import type { Catalog } from "../catalog/catalog.ts";
import { STAFF_NOTICES } from "../catalog/settings.ts";
import type { Locale } from "../core/locale.ts";
import { HOUR_MS } from "../core/time/days.ts";
import { dayOf, instantOf } from "../core/time/zones.ts";
import { layOut, type Wording } from "./layout.ts";
import { type Facts, guestLetterOf, staffLetterOf } from "./letters.ts";
import { participantLetterOf } from "./participants.ts";
import type { GUEST_NOTICES } from "./settings.ts";
import { noticeStrings } from "./strings.ts";

/** 10:00, so that a preview made at night shows a likely time. */
const SAMPLE_MINUTE = 10 * 60;

const hourFrom = (startsAtMs: number): Pick<Facts, "startsAtMs" | "endsAtMs"> => ({
  startsAtMs,
  endsAtMs: startsAtMs + HOUR_MS,
});

/** A message about a made-up booking of the first service. A notice that staff never get is shown as the guest's. */
export function sampleOf(
  { notice, audience, locale }: { notice: (typeof GUEST_NOTICES)[number]; audience: "guest" | "staff"; locale: Locale },
  catalog: Catalog,
  nowMs: number,
): Wording {
  const { sample, hiddenLink } = noticeStrings[locale].mail;
  const [service] = catalog.services.values();
  const timezone = service?.timezone ?? "UTC";
  const hourMs = instantOf(timezone, dayOf(timezone, nowMs), SAMPLE_MINUTE);
  const facts: Facts = {
    ...hourFrom(hourMs + 48 * HOUR_MS),
    reference: "000000000000",
    service: service?.name ?? sample.service,
    contact: { name: sample.name, email: "guest@example.com", phone: null, note: null },
    attendees: notice === "booking_changed" ? 2 : 1,
    changes: notice === "booking_changed" ? ["party"] : undefined,
    previous:
      notice === "booking_rescheduled" || notice === "participant_update" ? hourFrom(hourMs + 24 * HOUR_MS) : undefined,
    expiresAtMs: notice === "booking_offered" ? hourMs + 2 * HOUR_MS : null,
  };
  const reader = { locale, timezone, link: hiddenLink };
  if (notice === "participant_invitation" || notice === "participant_update") {
    const news = notice === "participant_update" ? "moved" : "invited";
    const letter = participantLetterOf(news, { ...facts, name: sample.participant, host: sample.name }, reader);
    return layOut(letter, catalog.settings.branding);
  }
  const forStaff = audience === "staff" && STAFF_NOTICES.find((each) => each === notice);
  return layOut(
    forStaff
      ? staffLetterOf(forStaff, facts, reader)
      : guestLetterOf(notice === "booking_expired" ? "offerLapsed" : notice, facts, reader),
    catalog.settings.branding,
  );
}
