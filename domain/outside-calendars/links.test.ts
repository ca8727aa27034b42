import { expect, test } from "vitest";
import { googleLinkOf, linkedEventOf, outlookLinkOf } from "./links.ts";

const title = "Cut & colour + 相談 #1";
const event = { title, description: "a=b", startsAt: "2038-06-15T08:00:00.000Z", endsAt: "2038-06-15T08:30:00.000Z" };
const fieldsOf = (link) => Object.fromEntries(new URL(link).searchParams);

test("a Google link has the title as text and the times in UTC", () => {
  expect(fieldsOf(googleLinkOf(event))).toMatchObject({ text: title, dates: "20380615T080000Z/20380615T083000Z" });
});

test("an Outlook link has the same, and no plus sign for a space", () => {
  expect(fieldsOf(outlookLinkOf(event))).toMatchObject({ subject: title, startdt: "2038-06-15T08:00:00Z" });
  expect(outlookLinkOf(event)).not.toContain("+");
});

test("a visit is one event, at its address", () => {
  const where = { kind: "address", address: "1 Sample Street\nBerlin" };
  const part = (serviceName, from, to) => ({
    serviceName,
    startsAt: `2038-06-15T${from}:00Z`,
    endsAt: `2038-06-15T${to}:00Z`,
    where,
  });
  const event = linkedEventOf([part("Cut", "09:00", "09:30"), part("Colour", "09:30", "11:00")], "Reference");
  const fieldsOf = (link) => Object.fromEntries(new URL(link).searchParams);
  const location = "1 Sample Street, Berlin";
  expect(fieldsOf(googleLinkOf(event))).toMatchObject({
    text: "Cut + Colour",
    dates: "20380615T090000Z/20380615T110000Z",
    location,
  });
  expect(fieldsOf(outlookLinkOf(event))).toMatchObject({ location });
});
