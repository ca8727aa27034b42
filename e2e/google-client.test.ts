import { generateKeyPairSync } from "node:crypto";
import { afterEach, beforeEach, expect, test } from "vitest";
import { googleCalendar } from "../worker/outside-calendars/google.ts";
import { googleAccountOf } from "../worker/outside-calendars/google-account.ts";
import { calendarProviderOf, wrongCalendarSetting } from "../worker/outside-calendars/providers.ts";
import { googleError, startGoogle } from "./testing/google.ts";

const at = (time) => `2038-06-15T${time}:00Z`;
const span = (from, to) => ({ fromMs: Date.parse(from), toMs: Date.parse(to) });
const ENTRY = {
  reference: "004MV1WXYZC3",
  sequence: 1,
  title: "Sample",
  isTentative: true,
  ...span(at("10:00"), at("11:00")),
};
const SENT = { isSent: true };
const pemOf = (type, options) => generateKeyPairSync(type, options).privateKey.export({ type: "pkcs8", format: "pem" });

let google: Awaited<ReturnType<typeof startGoogle>>;
let calendar: ReturnType<typeof calendarProviderOf>;
beforeEach(async () => {
  google = await startGoogle();
  calendar = calendarProviderOf(google.variables);
});
afterEach(() => google.stop());

const busy = (provider = calendar) => provider.checkConflicts({ timezone: "UTC" }, span(at("00:00"), at("23:00")));

test("each write can be repeated, and one token serves them all", async () => {
  const moved = { ...ENTRY, isTentative: false, ...span(at("12:00"), at("13:00")) };
  for (const [method, entry, expected] of [
    ["createEvent", ENTRY, { status: "tentative", summary: "Sample (004M-V1WX-YZC3)" }],
    ["updateEvent", moved, { status: "confirmed", start: { dateTime: "2038-06-15T12:00:00.000Z" } }],
    ["cancelEvent", moved, { status: "cancelled" }],
  ]) {
    expect([await calendar[method](entry), await calendar[method](entry)]).toEqual([SENT, SENT]);
    expect([...google.events.values()]).toMatchObject([expected]);
  }
  expect(google.tokens.size).toBe(1);
});

test("an event that is missing is cancelled already, and an update makes it", async () => {
  expect(await calendar.cancelEvent(ENTRY)).toEqual(SENT);
  expect(await calendar.updateEvent(ENTRY)).toEqual(SENT);
  expect(google.events.size).toBe(1);
});

test("a token is replaced when it is refused, and before it lapses", async () => {
  await busy();
  google.tokens.clear();
  google.tokenSeconds = 30;
  await busy();
  await busy();
  expect(google.requests).toEqual(["token", "GET", "GET", "token", "GET", "token", "GET"]);
});

test("a key that Google does not know parks the write", async () => {
  const stranger = calendarProviderOf({
    ...google.variables,
    GOOGLE_PRIVATE_KEY: pemOf("rsa", { modulusLength: 2048 }),
  });
  expect(await stranger.createEvent(ENTRY)).toEqual({
    isSent: false,
    error: "Google answered 400 invalid_grant",
    isWorthRetrying: false,
  });
});

test.each([
  [400, "invalid", false],
  [403, "requiredAccessLevel", false],
  [403, "rateLimitExceeded", true],
  [403, "userRateLimitExceeded", true],
  [404, "notFound", true],
  [429, "rateLimitExceeded", true],
  [500, "backendError", true],
])("%i %s fails a write (worth retrying: %s) and a read", async (status, reason, isWorthRetrying) => {
  google.instead = () => googleError(status, reason);
  for (const method of ["createEvent", "updateEvent", "cancelEvent"]) {
    expect(await calendar[method](ENTRY)).toMatchObject({ isSent: false, isWorthRetrying });
  }
  await expect(busy()).rejects.toThrow(reason);
});

test("busy times come from every page, without what is free, declined or the product's own", async () => {
  await calendar.createEvent(ENTRY);
  google.add(at("01:00"), at("02:00"), { transparency: "transparent" });
  google.add(at("02:00"), at("03:00"), { attendees: [{ self: true, responseStatus: "declined" }] });
  google.add("2038-06-15T13:00:00+09:00", "2038-06-15T14:00:00+09:00", { attendees: [{ responseStatus: "declined" }] });
  google.add("2038-06-16", "2038-06-17");
  expect(await busy()).toEqual([span(at("04:00"), at("05:00")), span(at("15:00"), "2038-06-16T15:00:00Z")]);
});

test("a page may be empty, and a cancelled event may have only an id", async () => {
  google.add(at("04:00"), at("05:00"));
  const pages = [{ nextPageToken: "a" }, { items: [{ id: "gone1", status: "cancelled" }], nextPageToken: "0" }];
  google.instead = () => pages.length > 0 && [200, { kind: "calendar#events", ...pages.shift() }];
  expect(await busy()).toEqual([span(at("04:00"), at("05:00"))]);
});

test.each([
  ["is no list", () => [200, {}], "no list"],
  ["never ends", () => [200, { kind: "calendar#events", nextPageToken: "more" }], "pages"],
  ["breaks on its second page", (url) => url.searchParams.has("pageToken") && googleError(503, "backendError"), "503"],
])("an answer that %s is not taken for free time", async (_, instead, message) => {
  for (const hour of ["01", "02", "03"]) google.add(at(`${hour}:00`), at(`${hour}:30`));
  google.instead = instead;
  await expect(busy()).rejects.toThrow(message);
});

test("silence times out", async () => {
  google.instead = () => new Promise(() => {});
  const impatient = googleCalendar(googleAccountOf(google.variables), 100);
  await expect(busy(impatient)).rejects.toThrow(/timeout/);
  await expect(impatient.createEvent(ENTRY)).rejects.toThrow(/timeout/);
});

test("a setting that is missing or malformed is named", () => {
  const key = JSON.parse(google.variables.GOOGLE_PRIVATE_KEY);
  const wrong = {
    CALENDAR_PROVIDER: ["gogle"],
    GOOGLE_CLIENT_EMAIL: [undefined, "sample"],
    GOOGLE_PRIVATE_KEY: [
      undefined,
      "secret",
      key.split("\n").toSpliced(5, 1).join("\n"),
      pemOf("ec", { namedCurve: "P-256" }),
    ],
    GOOGLE_CALENDAR_ID: [undefined, "primary", "https://example.com/?src=a@example.com"],
    GOOGLE_API_URL: ["nowhere", "http://example.com"],
  };
  for (const [name, values] of Object.entries(wrong)) {
    for (const value of values) expect(wrongCalendarSetting({ ...google.variables, [name]: value })).toBe(name);
  }
  expect(wrongCalendarSetting({ ...google.variables, GOOGLE_PRIVATE_KEY: key })).toBeNull();
});
