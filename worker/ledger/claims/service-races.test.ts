import { expect, test, vi } from "vitest";
import { at, book, makeService, TUESDAY } from "../../testing/bookings.ts";
import { atDesk } from "../../testing/resources.ts";
import { ClaimBook } from "./claim-book.ts";

const TEN = at(TUESDAY, "10:00");

/** Bookings of six services, and so of six homes, all change to one that has a single place. Counts the winners. */
async function raceForOneService() {
  const [service, movers] = [await makeService(), []];
  while (movers.length < 6) movers.push(await book(await makeService(), TEN));
  const answers = await Promise.all(movers.map((each) => atDesk(each, "reschedule", { startsAt: TEN, service })));
  return answers.filter(({ status }) => status === 200).length;
}

test("of those who change to a service at once, one gets its last place", async () => {
  expect(await raceForOneService()).toBe(1);
});

test("control: where keepers neither tell nor check, all get it", async () => {
  vi.spyOn(ClaimBook.prototype, "take").mockReturnValue(true);
  expect(await raceForOneService()).toBe(6);
});
