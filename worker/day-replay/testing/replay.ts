import { TUESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../../testing/client.ts";
import { allCaughtUp } from "../../testing/ledger.ts";

const pause = () => new Promise((resume) => setTimeout(resume, 3));

/** An instant after all that has happened, and before all that follows. */
export async function mark() {
  await pause();
  const instant = new Date().toISOString();
  await pause();
  return instant;
}

export const search = (query) => new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined));

/** A read under /api/admin/day, once the read tables have caught up. */
export async function read(path, query = {}, member = undefined) {
  await allCaughtUp();
  const address = `/day${path}?${search(query)}`;
  return bodyOf(
    await (member ? call("GET", `/api/admin${address}`, { headers: member.byKey }) : asStaff("GET", address)),
  );
}

export const dayOf = async (service, asOf, date = TUESDAY, timezone = "UTC") =>
  (await read("", { date, timezone, service, asOf })).bookings;

export async function changesOf(service, date = TUESDAY) {
  const { changes } = await read("/changes", { date, timezone: "UTC" });
  return changes.filter(({ after }) => after.service === service);
}

/** A desk command by a member, at an instant of its own. */
export async function act(member, { reference }, action, body = {}) {
  await pause();
  return bodyOf(await call("POST", `/api/admin/bookings/${reference}/${action}`, { headers: member.byKey, body }))
    .booking;
}
