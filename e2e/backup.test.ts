import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { LOGO_LIMIT_KB } from "../domain/branding/logo.ts";
import { FRONT_PAGE_LIMITS } from "../domain/front-page/limits.ts";
import { expectationsOf, FROZEN_LINK_SECRET, factsOf, frozenBackups, readLines } from "../scripts/formats/frozen.ts";
import { backup } from "../scripts/operations/backup.ts";
import { operate } from "../scripts/operations/command-line.ts";
import { restore } from "../scripts/operations/restore.ts";
import { temporaryFolder } from "../scripts/testing/temporary.ts";
import { startApp } from "./testing/app.ts";

// As large as a logo may be: in hex, that is more than D1 takes as one value.
const PICTURE = Buffer.alloc(LOGO_LIMIT_KB * 1024, "89504e470d0a1a0a00ff", "hex");
const QUIET = { say() {}, warn() {}, progress() {} };
const GUEST = { name: "見本 Guest", email: "guest@example.com", consent: true };
const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
const SERVICE = { name: "Sample", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules };
const at = (day, hour = 10) => new Date(Date.UTC(2038, 5, day, hour)).toISOString();

async function emptyApp(linkSecret = FROZEN_LINK_SECRET) {
  const app = await startApp({ sampleData: false, variables: { LINK_SECRET: linkSecret } });
  onTestFinished(() => app.stop());
  return app;
}

async function run(app, ...args) {
  const lines = [];
  const environment = { PORT: new URL(app.url).port, ADMIN_SHARED_SECRET: app.adminSecret };
  const status = await operate(args, environment, { ...QUIET, say: (line) => lines.push(line) });
  return { status, printed: lines.join("\n") };
}

async function book(app, startsAt, fields = {}) {
  const body = JSON.stringify({ service: "sample", startsAt, ...GUEST, ...fields });
  const headers = { "Idempotency-Key": `${startsAt}-${fields.email}` };
  const answer = await (await fetch(`${app.url}/api/bookings`, { method: "POST", headers, body })).json();
  return { ...answer, params: { reference: answer.booking?.reference }, token: answer.manageToken };
}

const move = (app, { params, token }, startsAt) =>
  app.api("POST /api/bookings/manage/:reference/reschedule", { params, body: { token, startsAt } });

async function delivered(app) {
  const owed = async () =>
    (await app.api("POST /api/admin/backup")).records.filter(({ type }) => type === "deliveries");
  await expect.poll(owed).toEqual([]);
}

const viewOf = (app, bookings) =>
  Promise.all([
    ...bookings.map(({ params }) => app.api("GET /api/admin/bookings/:reference", { params })),
    ...[15, 16].map((day) =>
      app.api("GET /api/availability", { query: { service: "sample", date: `2038-06-${day}` } }),
    ),
    app.api("GET /api/admin/branding"),
    app.api("GET /api/admin/resources"),
    app.api("GET /api/admin/team"),
  ]);

test("a restore that is interrupted and run again gives the same instance, and sends nothing", async () => {
  const [old, path] = [await emptyApp(), join(temporaryFolder(), "backup.ndjson")];
  const room = { name: "Sample Room", kind: "room", timezone: "UTC" };
  await old.api("PUT /api/admin/resources/:slug", { params: { slug: "room" }, body: room });
  await old.api("PUT /api/admin/services/:slug", {
    params: { slug: "sample" },
    body: { ...SERVICE, resources: ["room"] },
  });
  await old.api("POST /api/admin/blackouts", { body: { service: "sample", startsAt: at(15, 15), endsAt: at(15, 17) } });
  await old.api("PUT /api/admin/branding", { body: { name: "Sample Studio" } });
  const headers = { Authorization: `Bearer ${old.adminSecret}`, "Content-Type": "image/png" };
  const { logo } = await (await fetch(`${old.url}/api/admin/logo`, { method: "PUT", headers, body: PICTURE })).json();
  const { key } = await old.api("POST /api/admin/team", {
    body: { name: "Sample Admin", email: "admin@example.com", role: "admin" },
  });
  const bookings = [
    await book(old, at(15)),
    await book(old, at(15, 11)),
    await book(old, at(16), { email: "erased@example.com" }),
  ];
  await move(old, bookings[1], at(16, 12));
  await old.api("POST /api/admin/erasures", { body: { email: "erased@example.com" } });
  await delivered(old);
  const before = await viewOf(old, bookings);

  expect((await run(old, "backup", path)).printed).toContain("Saved 3 bookings");
  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(readFileSync(path, "utf8")).not.toContain("erased@example.com");
  await expect(run(old, "restore", path)).rejects.toThrow("only into an instance without services or bookings");

  const fresh = await emptyApp();
  const interrupted = (route, parts) =>
    route.endsWith("finish") ? Promise.reject(new Error("interrupted")) : fresh.api(route, parts);
  await expect(restore(interrupted, path, QUIET)).rejects.toThrow("interrupted");
  expect((await book(fresh, at(15, 13))).errors).toMatchObject([{ status: "503", meta: { reason: "restoring" } }]);
  await expect(run(fresh, "restore", frozenBackups()[0])).rejects.toThrow("restore of another backup");
  expect(await run(fresh, "restore", path)).toEqual({
    status: 0,
    printed: expect.stringContaining("Verified 3 bookings: 0 differences."),
  });

  expect((await fresh.api("GET /api/admin/bookings")).bookings).toHaveLength(3);
  expect(await run({ url: fresh.url, adminSecret: key }, "rebuild")).toMatchObject({ status: 0 });
  await delivered(fresh);
  // The trails hold every attempt to send, so equal trails mean no mail.
  expect(await viewOf(fresh, bookings)).toEqual(before);
  expect(Buffer.from(await (await fetch(new URL(logo.url, fresh.url))).arrayBuffer()).equals(PICTURE)).toBe(true);
  expect(await book(fresh, at(15))).toMatchObject({ booking: bookings[0].booking, token: bookings[0].token });
  expect((await book(fresh, at(16, 12))).errors).toMatchObject([{ status: "409" }]);
  expect((await move(fresh, bookings[1], at(15, 11))).booking.startsAt).toBe(at(15, 11));
});

test("the front page comes back with as many pictures as it can hold", async () => {
  const [old, path] = [await emptyApp(), join(temporaryFolder(), "backup.ndjson")];
  const { pictureKb, picturesKb } = FRONT_PAGE_LIMITS;
  const files = Array.from({ length: picturesKb / pictureKb }, (_, index) =>
    Buffer.alloc(pictureKb * 1024, `ffd8ff${index + 10}`, "hex"),
  );
  const people = [];
  for (const [index, bytes] of files.entries()) {
    const params = { slug: `person-${index}` };
    await old.api("PUT /api/admin/resources/:slug", {
      params,
      body: { name: "Sample", kind: "staff", timezone: "UTC" },
    });
    people.push({ staff: params.slug, photo: (await old.api("POST /api/admin/pictures", { bytes })).picture.hash });
  }
  const saved = await old.api("PUT /api/admin/front-page", {
    body: { people, location: { address: "1 Example Lane" } },
  });
  await run(old, "backup", path);

  const fresh = await emptyApp();
  expect(await run(fresh, "restore", path)).toMatchObject({ status: 0 });
  expect(await fresh.api("GET /api/admin/front-page")).toEqual(saved);
  for (const [index, { photo }] of people.entries()) {
    const served = await (await fetch(`${fresh.url}/api/pictures/${photo}`)).arrayBuffer();
    expect(Buffer.from(served).equals(files[index])).toBe(true);
  }
});

test("a booking's meeting room is the same after a restore", async () => {
  const [old, path] = [await emptyApp(), join(temporaryFolder(), "backup.ndjson")];
  const body = { ...SERVICE, modes: ["online"], meetingUrl: "https://meet.example.com/{room}" };
  await old.api("PUT /api/admin/services/:slug", { params: { slug: "sample" }, body });
  const { booking } = await old.api("POST /api/bookings", { body: { ...GUEST, service: "sample", startsAt: at(15) } });
  expect(booking.meetingUrl).toMatch(/\/[\da-f]{20}$/);
  await run(old, "backup", path);

  const fresh = await emptyApp();
  await run(fresh, "restore", path);
  const restored = await fresh.api("GET /api/admin/bookings/:reference", { params: booking });
  expect(restored.booking.meetingUrl).toBe(booking.meetingUrl);
});

test("a slot that changes hands during a backup is restored as a conflict for staff", async () => {
  const [old, path] = [await emptyApp(), join(temporaryFolder(), "backup.ndjson")];
  await old.api("PUT /api/admin/services/:slug", { params: { slug: "sample" }, body: SERVICE });
  // More homes than a page holds, so that the first and the last are read at different moments.
  const bookings = await Promise.all(Array.from({ length: 42 }, (_, day) => book(old, at(day + 1))));
  const [first, last] = [bookings[0], bookings.at(-1)];
  const busy = async (route, parts) => {
    const page = await old.api(route, parts);
    if (parts.body.cursor) return page;
    await move(old, first, at(1, 12));
    await move(old, last, at(1));
    return page;
  };
  await backup(busy, path, QUIET);
  expect((await run(old, "verify")).status).toBe(0);

  const fresh = await emptyApp();
  const { status, printed } = await run(fresh, "restore", path);
  expect(status).toBe(2);
  const references = [first.params.reference, last.params.reference];
  for (const reference of references) expect(printed).toMatch(new RegExp(`^Conflict: .*${reference}`, "m"));
  const { misfits } = await fresh.api("GET /api/admin/misfits");
  expect(misfits).toMatchObject([{ reason: "over_capacity", booking: { reference: expect.toBeOneOf(references) } }]);
  await move(fresh, first, at(1, 12));
  expect((await run(fresh, "verify")).status).toBe(0);
});

test("another LINK_SECRET or a newer database is refused, and the instance stays open", async () => {
  const [app, [path]] = [await emptyApp("another-sample-link-secret-0123456789"), frozenBackups()];
  await expect(run(app, "restore", path)).rejects.toThrow("Set LINK_SECRET to the old value");
  const newer = { ...readLines(path)[0], migrations: 9999 };
  await expect(app.api("POST /api/admin/restore/begin", { body: newer })).rejects.toThrow("from a newer release");
  expect(await app.api("GET /api/services")).toEqual({ services: [] });
});

test.each(frozenBackups())("frozen backup %# restores as it was", async (path) => {
  const app = await emptyApp();
  expect((await run(app, "restore", path)).status).toBe(0);
  expect(new Set(await factsOf(app.api))).toEqual(new Set(readLines(expectationsOf(path))));
});
