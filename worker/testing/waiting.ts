// Holds and the waitlist, and ways to keep their tasks from running.
import { expect, vi } from "vitest";
import { WakeUps } from "../catalog/wake-ups.ts";
import { TaskScheduler } from "../ledger/task-scheduler.ts";
import { WaitlistOffers } from "../ledger/waitlist/offers.ts";
import { change, keyed } from "./bookings.ts";
import { bodyOf, call } from "./client.ts";
import { eventually } from "./objects.ts";

const withToken = ({ booking, manageToken }) => ({ ...booking, token: manageToken });

/** A request from `address` is made with the limits on. */
export const tryHold = (service, startsAt, { key, address, ...fields } = {}) =>
  call("POST", "/api/holds", {
    headers: { ...keyed(key), ...(address && { "cf-connecting-ip": address }) },
    settings: address && { RATE_LIMITS: "on" },
    body: { service, startsAt, ...fields },
  });

export const hold = async (...request) => withToken(bodyOf(await tryHold(...request)));

export const tryQueue = (service, startsAt, fields) =>
  call("POST", "/api/waitlist", {
    body: { service, startsAt, name: "Sample Waiter", email: "waiter@example.com", consent: true, ...fields },
  });

export const queue = async (...request) => withToken(bodyOf(await tryQueue(...request)));

export const accept = (waiter) => change(waiter, "accept", {});

export const pageOf = async ({ reference, token }) =>
  bodyOf(await call("GET", `/api/bookings/manage/${reference}?token=${token}`));

export const statusOf = async (booking) => (await pageOf(booking)).booking.status;

export const statusesOf = (...bookings) => Promise.all(bookings.map(statusOf));

export const becomes = (booking, status) => eventually(async () => expect(await statusOf(booking)).toBe(status));

/** Moves the clock on, until mocks are restored. No timer or alarm comes sooner for it. */
export function skipSeconds(seconds) {
  const nowMs = Date.now() + seconds * 1000;
  const startedAtMs = performance.now();
  vi.spyOn(Date, "now").mockImplementation(() => nowMs + Math.round(performance.now() - startedAtMs));
}

/** Objects that start from now on never lapse a hold of their own accord. */
export function holdBackLapses() {
  const { add } = TaskScheduler.prototype;
  vi.spyOn(TaskScheduler.prototype, "add").mockImplementation(function (task) {
    if (task.name !== "lapses") add.call(this, task);
  });
}

/** Nothing offers room of its own accord, so a rival always comes first. */
export function holdBackOffers() {
  vi.spyOn(WaitlistOffers.prototype, "dueAtMs").mockReturnValue(null);
  vi.spyOn(WakeUps.prototype, "dueAtMs").mockReturnValue(null);
}
