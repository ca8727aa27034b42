// Looking into objects and the read tables, and interrupting them.
import { runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect, vi } from "vitest";
import { dayOfDate } from "../../domain/core/time/days.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

export async function readRows(query, ...parameters) {
  const { results } = await env.DB.prepare(query)
    .bind(...parameters)
    .all();
  return results;
}

/** The name of a service's object for one date. */
export async function dayNamed(service, date) {
  const [{ id }] = await readRows("SELECT id FROM services WHERE slug = ?", service);
  return nameOfHome({ serviceId: id, day: dayOfDate(date) });
}

/** Runs `work(object, state)` inside a service-day. */
export const inside = (name, work) => runInDurableObject(env.SERVICE_DAYS.getByName(name), work);

export const storedRows = (name, query) => inside(name, ({ keeper }) => keeper.store.rows(query));

/** The reference of each claim that an object has granted. */
export const claimantsAt = async (name) =>
  (await storedRows(name, "SELECT reference FROM claims")).map((claim) => claim.reference);

/** Waits until an object has nothing left to project, deliver or release, retries that are not yet due aside. */
export const caughtUp = (name) =>
  eventually(async () => {
    const due = await inside(name, ({ home }) =>
      [home.followers.occupancy, home.commands.releases, ...home.followers.tasks]
        .filter((task) => (task.dueAtMs() ?? Number.POSITIVE_INFINITY) <= Date.now())
        .map((task) => task.name),
    );
    expect(due).toEqual([]);
  });

/** Kills an object with all that it has under way. An alarm that it had set is brought forward, to spare the wait. */
export async function crash(name) {
  const crashing = inside(name, async (_, state) => {
    if ((await state.storage.getAlarm()) !== null) await state.storage.setAlarm(Date.now() + 200);
    await state.storage.sync();
    state.abort("crashed by a test");
  });
  await expect(crashing).rejects.toThrow("crashed by a test");
}

/** A place where code under test waits. It polls, since a promise cannot be shared between objects. */
export function makeBarrier() {
  let [isReached, isOpen] = [false, false];
  return {
    async pass() {
      isReached = true;
      while (!isOpen) await scheduler.wait(10);
    },
    reached: () => eventually(() => expect(isReached).toBe(true)),
    open() {
      isOpen = true;
    },
  };
}

/** Holds the first matching call of an async method at a barrier, `before` or `after` its work. */
export function holdCall(prototype, method, moment, matches = () => true) {
  const [barrier, original] = [makeBarrier(), prototype[method]];
  let isSpent = false;
  vi.spyOn(prototype, method).mockImplementation(async function (...args) {
    if (isSpent || !matches(...args)) return original.apply(this, args);
    isSpent = true;
    if (moment === "before") await barrier.pass();
    const result = await original.apply(this, args);
    if (moment === "after") await barrier.pass();
    return result;
  });
  return barrier;
}
