import { expect, test } from "vitest";
import { at, book, cancel, daily, makeService, TUESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../../testing/client.ts";
import { allCaughtUp, differences } from "../../testing/ledger.ts";
import { makePeople } from "../../testing/resources.ts";
import { accept, becomes, pageOf, queue } from "../../testing/waiting.ts";

const TEN = at(TUESDAY, "10:00");

const close = async (target) =>
  bodyOf(
    await asStaff("POST", "/blackouts", { ...target, startsAt: at(TUESDAY, "00:00"), endsAt: at(TUESDAY, "23:00") }),
  );

async function offered(staff) {
  const service = await makeService({ waitlist: true, staff, rules: daily({ capacity: 1 }) });
  const holder = await book(service, TEN);
  const waiter = await queue(service, TEN);
  bodyOf(await cancel(holder));
  await becomes(waiter, "held");
  return { ...(await pageOf(waiter)).booking, token: waiter.token };
}

test.each([
  ["a closure", 0, ({ service }) => ({ service })],
  ["its only person's time off", 1, ({ staff }) => ({ resource: staff })],
])("an offer cannot be taken inside %s that came after it", async (_, people, targetOf) => {
  const offer = await offered(await makePeople(people));
  await close(targetOf(offer));
  expect(outcomeOf(await accept(offer))).toBe("slot_unavailable");
});

test("an offer whose person has time off since goes to a colleague who is free", async () => {
  const people = await makePeople(2);
  const offer = await offered(people);
  await close({ resource: offer.staff });
  expect(bodyOf(await accept(offer)).booking).toMatchObject({
    status: "confirmed",
    staff: people.find((slug) => slug !== offer.staff),
  });
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

test("nor can an invitation be accepted inside a closure", async () => {
  const service = await makeService();
  const invitation = { service, startsAt: TEN, name: "Sample Guest", email: "guest@example.com", invite: true };
  const { booking, manageToken: token } = bodyOf(await asStaff("POST", "/bookings", invitation));
  await close({ service });
  expect(outcomeOf(await accept({ ...booking, token }))).toBe("slot_unavailable");
});
