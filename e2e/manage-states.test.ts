import { beforeAll, describe, expect, test } from "vitest";
import { DAY_MS, HOUR_MS, isoOf, MINUTE_MS } from "../domain/core/time/days.ts";
import { DESKTOP, PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { openSalon, SALON_GUEST, salonTime, saveSalonService, unfold } from "./testing/manage.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const SCREEN_PX = PHONE.viewport.height;
const MEETING = "https://meet.example.com/sample";
const PRICED = { price: { amountMinor: 4000, currency: "EUR" }, cancellationFees: [{ withinHours: 240, percent: 50 }] };

const api = (route, request) => site.app.api(route, request);
const book = (service, more = {}, route = "POST /api/bookings") =>
  api(route, { body: { service, startsAt: salonTime(8, "10:00"), ...SALON_GUEST, ...more } });
const atDesk = ({ booking: { reference } }, action, body = {}) =>
  api(`POST /api/admin/bookings/:reference/${action}`, { params: { reference }, body });
const bottomOf = async (locator) => {
  const { y, height } = await locator.boundingBox();
  return Math.ceil(y + height);
};

const links = {};

beforeAll(async () => {
  await openSalon(site);
  await saveSalonService(site, "workshop", {
    name: "Styling workshop",
    staff: ["aki"],
    rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "00:00", end: "24:00" }],
    attendees: { max: 4 },
    changeCutoffMinutes: 60,
    checkInGraceMinutes: 10,
    offersSeries: true,
    price: { amountMinor: 4000, currency: "EUR", per: "attendee" },
    cancellationFees: [
      { withinHours: 72, percent: 50 },
      { withinHours: 24, percent: 100 },
    ],
    addOns: [{ key: "kit", name: "Brush kit", amountMinor: 1500 }],
    questions: [
      { key: "aim", label: "What would you like to learn?", type: "text" },
      { key: "before", label: "Have you been with us before?", type: "text" },
    ],
  });
  await saveSalonService(site, "advice", { name: "Online advice", modes: ["online"], meetingUrl: MEETING, ...PRICED });

  links.plain = (await book("cut", { staff: "aki" })).manageUrl;
  links.online = (await book("advice", { mode: "online" })).manageUrl;
  const items = [{ service: "cut" }, { service: "colour" }];
  links.visit = (
    await book(undefined, { items, startsAt: salonTime(9, "13:00") }, "POST /api/visits")
  ).bookings[1].manageUrl;

  // Within a day, so that the code to check in with is unfolded.
  const full = {
    startsAt: isoOf((Math.ceil(Date.now() / HOUR_MS) + 5) * HOUR_MS),
    attendees: 3,
    note: "We come by train.",
    addOns: [{ key: "kit", quantity: 1 }],
    answers: { aim: "Braids", before: "Twice" },
    repeat: { every: "week", count: 6 },
  };
  const [first] = (await book("workshop", { ...full, repeat: { ...full.repeat, interval: 2 } }, "POST /api/series"))
    .bookings;
  for (const name of ["Friend", "Neighbour"])
    await atDesk(first, "participants", { name: `Sample ${name}`, email: `${name}@example.com` });
  await atDesk(first, "payments", { amountMinor: 5000, method: "cash" });
  links.full = first.manageUrl;
});

describe.each([
  ["en-US", "light", "Move booking", "Cancel booking"],
  ["ja-JP", "dark", "日時を変更", "予約をキャンセル"],
])("in %s", (locale, colorScheme, move, cancel) => {
  test.each(["plain", "online", "visit", "full"])(
    "the %s booking has when, where, Move and Cancel on a phone's first screen, and fits two",
    async (kind) => {
      const page = await site.visit(links[kind], { ...PHONE, locale, colorScheme });
      const [when, where] = [0, 1].map((row) => page.locator(".facts > div").nth(row));
      const actions = [page.getByRole("link", { name: move }), page.getByRole("button", { name: cancel })];
      const [whenPx, wherePx, movePx, cancelPx] = await Promise.all([when, where, ...actions].map(bottomOf));
      expect(await where.innerText()).toMatch(kind === "online" ? /Online|オンライン/ : /Example Lane|見本ビル/);
      expect(whenPx).toBeLessThan(wherePx);
      // The buttons stay in reach by themselves, so they must not cover the place.
      expect(wherePx).toBeLessThanOrEqual((await actions[0].boundingBox()).y);
      expect(Math.max(movePx, cancelPx)).toBeLessThanOrEqual(SCREEN_PX);
      await inspect(page, `manage-${kind}-${locale}`);
      const heightPx = await page.evaluate("document.documentElement.scrollHeight");
      console.info(`manage page, ${kind}, ${locale}: buttons end at ${cancelPx} px of ${heightPx} px`);
      expect(heightPx).toBeLessThanOrEqual(2 * SCREEN_PX);
    },
  );
});

test("on a desktop the rest stands beside the appointment, and every fold opens by keyboard", async () => {
  const page = await site.visit(links.full, DESKTOP);
  await page.getByText(SALON_GUEST.email).waitFor();
  await inspect(page, "manage-full-desktop");
  await page.setViewportSize(PHONE.viewport);
  const closed = page.locator(".fold > details:not([open]) > summary");
  expect(await closed.count()).toBe(5);
  while ((await closed.count()) > 0) await closed.first().press("Enter");
  await inspect(page, "manage-full-unfolded");
});

test("an online booking has Join and no code, and one in person the reverse", async () => {
  const online = await site.visit(links.online);
  expect(await online.getByRole("link", { name: "Join the meeting" }).getAttribute("href")).toBe(MEETING);
  expect(await online.getByRole("region", { name: "Check-in" }).count()).toBe(0);
  await inspect(online, "manage-online-desktop");

  const page = await site.visit(links.plain, PHONE);
  await (await unfold(page, "Check-in")).getByRole("img", { name: "QR code of your reference" }).waitFor();
  expect(await page.getByRole("link", { name: "Open map" }).getAttribute("href")).toContain("Example%20Lane");
  expect(await page.getByRole("link", { name: "Join the meeting" }).count()).toBe(0);
});

let serviceCount = 0;

async function given(settings, more, route) {
  const slug = `state-${++serviceCount}`;
  await saveSalonService(site, slug, { ...PRICED, ...settings });
  return { slug, ...(await book(slug, more, route)) };
}

async function inLine(isOffered) {
  const taken = await given({ waitlist: true });
  const waiter = await book(taken.slug, { email: "waiter@example.com" }, "POST /api/waitlist");
  if (isOffered) await atDesk(taken, "cancel");
  return waiter;
}

const after = async (booked, action, body) => (await atDesk(await booked, action, body)) && booked;

const STATES = {
  request: [
    () => given({ requiresConfirmation: true }),
    /Awaiting confirmation.*until our staff have answered.*Move booking/,
  ],
  call: [() => given({ modes: ["phone"] }, { mode: "phone" }), /By phone We call you on 555 0100/],
  waiter: [() => inLine(false), /You are number 1 in line.*Leave the waitlist.*Example Lane/],
  offer: [() => inLine(true), /A place is free for you.*€40\.00.*Accept the place.*Example Lane/],
  declined: [
    () => after(given({ requiresConfirmation: true }), "reject", { reason: "We are closed that day." }),
    /could not accept this request\. Reason: We are closed that day\..*Book again/,
  ],
  cancelled: [
    async () => {
      const booked = await given();
      const params = { reference: booked.booking.reference };
      await api("POST /api/bookings/manage/:reference/cancel", { params, body: { token: booked.manageToken } });
      return booked;
    },
    /Cancelled.*€20\.00 still to pay.*Example Lane.*Book again/,
  ],
  "no-show": [
    async () => {
      const startsAt = isoOf(Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS);
      const booked = await after(given({}, { startsAt, offGrid: true }, "POST /api/admin/bookings"), "no-show");
      return atDesk(booked, "link");
    },
    /No-show.*Book again/,
  ],
  erased: [
    async () => {
      const booked = await given({}, { email: "erased@example.com" });
      await api("POST /api/admin/erasures", { body: { email: "erased@example.com" } });
      return booked;
    },
    /have been erased(?!.*(Sample Guest|Correct name))/,
  ],
};

test.each(Object.keys(STATES))("the page leads with the booking's state: %s", async (state) => {
  const [make, words] = STATES[state];
  const page = await site.visit((await make()).manageUrl, PHONE);
  await expect.poll(async () => (await page.locator("main").innerText()).replace(/\s+/g, " ")).toMatch(words);
  await inspect(page, `manage-state-${state}`);
  expect(await page.evaluate("document.documentElement.scrollHeight")).toBeLessThanOrEqual(2 * SCREEN_PX);
});

test("a booking that is over offers another, and no way to join", async () => {
  const page = await site.visit("/manage", PHONE);
  await page.clock.setFixedTime(Date.now() + 9 * DAY_MS);
  await page.goto(links.online);
  await page.getByRole("link", { name: "Book again" }).waitFor();
  expect(await page.locator("main").innerText()).toContain("Past");
  expect(await page.getByText(/Join the meeting|Move booking|Add to your calendar/).count()).toBe(0);
  await inspect(page, "manage-state-past");
});
