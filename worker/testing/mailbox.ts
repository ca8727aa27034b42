import ICAL from "ical.js";
import { vi } from "vitest";
import { SENT } from "../followers/delivery/channel.ts";
import { providerOf } from "../notices/notifications.ts";
import { NOTIFICATION_PROVIDERS } from "../notices/providers.ts";
import { allCaughtUp } from "./ledger.ts";

let count = 0;

/** An address that no other test uses, so that none meets the hourly ration. */
export const newAddress = () => `reader-${++count}@example.com`;

let unread = [];

/** Stands in for a provider that sends HTML and attachments, until mocks are restored. */
export function openMailbox() {
  const send = async (message) => {
    unread.push(message);
    return SENT;
  };
  const provider = { ...providerOf("test", send), senderAddress: "bookings@example.com" };
  vi.spyOn(NOTIFICATION_PROVIDERS, "get").mockReturnValue(() => provider);
}

/** An address's messages since it was last asked. */
export async function mailTo(address) {
  await allCaughtUp();
  const theirs = unread.filter(({ recipient }) => recipient === address);
  unread = unread.filter((message) => !theirs.includes(message));
  return theirs;
}

/** The events of an iCalendar text, as another implementation reads them. */
export function entriesIn(text) {
  const calendar = new ICAL.Component(ICAL.parse(text));
  return calendar.getAllSubcomponents("vevent").map((event) => {
    const read = (name) => event.getFirstPropertyValue(name);
    const names = ["uid", "sequence", "status", "summary", "location", "description", "url"];
    return {
      ...Object.fromEntries(names.map((name) => [name, read(name)])),
      method: calendar.getFirstPropertyValue("method"),
      times: ["dtstart", "dtend"].map((name) => read(name).toString().slice(8, 16)).join(" "),
    };
  });
}

export const entriesOf = ({ attachment, furtherAttachments = [] }) =>
  (attachment ? [attachment, ...furtherAttachments] : []).flatMap(({ text }) => entriesIn(text));
