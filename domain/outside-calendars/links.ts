/** What a link hands to a calendar's website, and so never a token or the guest's details. Instants are ISO, in UTC. */
export interface LinkedEvent {
  title: string;
  description: string;
  startsAt: string;
  endsAt: string;
}

const toSeconds = (instant: string): string => instant.replace(/\.\d+/, "");

/** Outlook shows a plus sign where it stands for a space. */
const queryOf = (fields: Record<string, string>): string => String(new URLSearchParams(fields)).replaceAll("+", "%20");

export function googleLinkOf({ title, description, startsAt, endsAt }: LinkedEvent): string {
  const dates = [startsAt, endsAt].map((instant) => toSeconds(instant).replace(/[-:]/g, "")).join("/");
  const query = queryOf({ action: "TEMPLATE", text: title, details: description, dates });
  return `https://calendar.google.com/calendar/render?${query}`;
}

export function outlookLinkOf({ title, description, startsAt, endsAt }: LinkedEvent): string {
  const times = { startdt: toSeconds(startsAt), enddt: toSeconds(endsAt) };
  const query = queryOf({
    path: "/calendar/action/compose",
    rru: "addevent",
    subject: title,
    body: description,
    ...times,
  });
  return `https://outlook.live.com/calendar/0/deeplink/compose?${query}`;
}
