import { afterEach, expect, test, vi } from "vitest";
import { endpoints } from "../../domain/api/endpoints.ts";
import { at, book, cancel, detailOf, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { readRows } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { bookVisit, makeSalon } from "../testing/visits.ts";
import { skipSeconds } from "../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

const skipTo = (time) => skipSeconds((Date.parse(at(TUESDAY, time)) - Date.now()) / 1000);
const addKiosk = async () => bodyOf(await asStaff("POST", "/kiosks", { name: "Entrance" }));
const arrive = ({ key }, { reference }, options) =>
  call("POST", "/api/kiosk/check-in", { body: { key, reference }, ...options });
const checkInsOf = async (booking) => (await detailOf(booking)).events.filter(({ type }) => type === "checked_in");
const from = (address) => ({
  headers: { "cf-connecting-ip": address },
  settings: { RATE_LIMITS: "on", RATE_LIMIT_FAILED_SIGN_INS: "2" },
});

test("a kiosk checks a guest in once however often it is asked, and tells only the service and time", async () => {
  const [kiosk, booking] = [await addKiosk(), await book(await makeService(), TEN)];
  skipTo("08:00");
  const answers = await Promise.all([1, 2, 3].map(() => arrive(kiosk, booking)));
  expect(answers.map(bodyOf)).toEqual(Array(3).fill({ serviceName: "Sample", serviceTimezone: "UTC", startsAt: TEN }));
  expect(await checkInsOf(booking)).toMatchObject([{ actor: { type: "guest" } }]);
});

test("early, late, cancelled and unconfirmed bookings look like unknown ones", async () => {
  const [kiosk, service] = [await addKiosk(), await makeService()];
  const [late, lateAndIn, cancelled, early, earlyAndIn] = await Promise.all(
    ["09:00", "10:00", "12:00", "14:00", "15:00"].map((time) => book(service, at(TUESDAY, time))),
  );
  const pending = await book(await makeService({ requiresConfirmation: true }), at(TUESDAY, "12:00"));
  bodyOf(await cancel(cancelled));
  skipTo("11:59");
  for (const booking of [lateAndIn, earlyAndIn]) bodyOf(await atDesk(booking, "check-in"));
  const unknown = await arrive(kiosk, { reference: `${late.reference.slice(0, 6)}000000` });
  expect(outcomeOf(unknown)).toBe("not_found");
  for (const booking of [late, lateAndIn, cancelled, early, earlyAndIn, pending, { reference: "nonsense" }]) {
    expect((await arrive(kiosk, booking)).body).toEqual(unknown.body);
  }
  expect(await checkInsOf(early)).toEqual([]);
});

test("a kiosk's key opens no staff route, session or manage page", async () => {
  const { key } = await addKiosk();
  for (const [route, { access }] of Object.entries(endpoints)) {
    if (access === "guest") continue;
    const [method, path] = route.replace(/:\w+/g, "none").split(" ");
    expect((await call(method, path, { headers: { authorization: `Bearer ${key}` } })).status, route).toBe(401);
  }
  expect((await call("POST", "/api/session", { body: { key } })).status).toBe(401);
  const { reference } = await book(await makeService(), TEN);
  expect((await call("GET", `/api/bookings/manage/${reference}?token=${key}`)).status).toBe(404);
});

test("a key is neither stored nor listed, and stops when its kiosk is revoked", async () => {
  const [revoked, kept, booking] = [await addKiosk(), await addKiosk(), await book(await makeService(), TEN)];
  const known = JSON.stringify([await readRows("SELECT * FROM kiosks"), bodyOf(await asStaff("GET", "/kiosks"))]);
  expect(known).toContain(revoked.kiosk.id);
  expect(known).not.toContain(revoked.key);
  skipTo("09:50");
  bodyOf(await call("POST", "/api/kiosk/verify", { body: { key: revoked.key } }));
  bodyOf(await asStaff("DELETE", `/kiosks/${revoked.kiosk.id}`));
  expect(outcomeOf(await arrive(revoked, booking))).toBe("unauthorized");
  expect(await checkInsOf(booking)).toEqual([]);
  expect(outcomeOf(await arrive(kept, booking))).toBe(200);
});

test("wrong keys are limited by address, and wrong references by kiosk", async () => {
  const [kiosk, other, booking] = [await addKiosk(), await addKiosk(), await book(await makeService(), TEN)];
  skipTo("09:50");
  const outcomes = [];
  for (const turn of [1, 2, 3]) {
    const wrongKey = await arrive({ key: `wrong-${turn}` }, booking, from("192.0.2.9"));
    const wrongReference = await arrive(kiosk, { reference: `wrong-${turn}` }, from(`192.0.2.${turn}`));
    outcomes.push([wrongKey.status, wrongReference.status]);
  }
  expect(outcomes).toEqual([
    [401, 404],
    [401, 404],
    [429, 429],
  ]);
  expect((await arrive(kiosk, booking, from("192.0.2.4"))).status).toBe(429);
  expect((await arrive(other, booking, from("192.0.2.4"))).status).toBe(200);
});

test("the code of any service checks a guest in for their whole visit, and the kiosk names its start", async () => {
  const { services } = await makeSalon({ cut: { duration: { default: 180 } } });
  const [kiosk, parts] = [await addKiosk(), await bookVisit(services, at(TUESDAY, "09:00"))];
  skipTo("06:30");
  expect(outcomeOf(await arrive(kiosk, parts[1]))).toBe("not_found");
  skipTo("08:50");
  expect(bodyOf(await arrive(kiosk, parts[1]))).toMatchObject({
    serviceName: "Cut + Colour",
    startsAt: at(TUESDAY, "09:00"),
  });
  for (const part of parts) expect(await checkInsOf(part)).toHaveLength(1);
});
