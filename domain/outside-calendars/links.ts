import type { BookingView } from "../booking/schemas/answers.ts";

/** What a link hands to a calendar's website, and so never a token or the guest's details. Instants are ISO, in UTC. */
export interface LinkedEvent {
  title: string;
  description: string;
  startsAt: string;
  endsAt: string;
  location?: string | undefined;
}

type Part = Pick<BookingView, "serviceName" | "startsAt" | "endsAt" | "where" | "meetingUrl">;

/** What a calendar shows as the place: the address on one line, the meeting link, or the number that the guest calls. */
export function locationOf({ where, meetingUrl }: Pick<Part, "where" | "meetingUrl">): string | undefined {
  if (where?.kind === "address") return where.address.trim().replace(/\s*[\r\n]\s*/g, ", ");
  return (where?.kind === "phone" && where.calledBy === "guest" ? where.phone : meetingUrl) ?? undefined;
}

/** One entry for a booking, or for the parts of a visit that stand, in order. `description` is its first line. */
export function linkedEventOf(parts: readonly [Part, ...Part[]], description: string): LinkedEvent {
  const [first] = parts;
  return {
    title: parts.map(({ serviceName }) => serviceName).join(" + "),
    // Arrival notes can be longer than a web address may be.
    description: [description, ...new Set(parts.flatMap((part) => locationOf(part) ?? []))].join("\n"),
    startsAt: first.startsAt,
    endsAt: (parts.at(-1) ?? first).endsAt,
    location: locationOf(first),
  };
}

const toSeconds = (instant: string): string => instant.replace(/\.\d+/, "");

/** Outlook shows a plus sign where it stands for a space. */
const queryOf = (fields: Record<string, string>): string => String(new URLSearchParams(fields)).replaceAll("+", "%20");

export function googleLinkOf({ title, description, startsAt, endsAt, location }: LinkedEvent): string {
  const dates = [startsAt, endsAt].map((instant) => toSeconds(instant).replace(/[-:]/g, "")).join("/");
  const query = queryOf({
    action: "TEMPLATE",
    text: title,
    details: description,
    dates,
    ...(location && { location }),
  });
  return `https://calendar.google.com/calendar/render?${query}`;
}

export function outlookLinkOf({ title, description, startsAt, endsAt, location }: LinkedEvent): string {
  const times = { startdt: toSeconds(startsAt), enddt: toSeconds(endsAt) };
  const query = queryOf({
    path: "/calendar/action/compose",
    rru: "addevent",
    subject: title,
    body: description,
    ...times,
    ...(location && { location }),
  });
  return `https://outlook.live.com/calendar/0/deeplink/compose?${query}`;
}
