import { afterEach, expect, test, vi } from "vitest";
import { administer, spentBy, tryClaim } from "../../plans/testing/members.ts";
import { at, move } from "../../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../../testing/client.ts";
import { mailTo, newAddress, openMailbox } from "../../testing/mailbox.ts";
import { eventually } from "../../testing/objects.ts";
import { atDesk } from "../../testing/resources.ts";
import { bookVisit, makeSalon, onTuesday, tryVisit, visitOf } from "../../testing/visits.ts";

afterEach(() => vi.restoreAllMocks());

const ALL = { scope: "all" };
const owedFor = async (part) => (await visitOf(part)).bookings.map(({ account }) => account.owedMinor);

async function subscribeTo(services, quota = { bookings: 2, per: "month" }) {
  const plan = `plan-${services[0]}`;
  bodyOf(await asStaff("PUT", `/plans/${plan}`, { name: "Sample plan", timezone: "UTC", services, quota }));
  const { subscription, manageToken: token } = bodyOf(await tryClaim(plan));
  return { reference: subscription.reference, token };
}

test("each part takes a credit, all or none, and the credits move with the visit", async () => {
  const { services } = await makeSalon();
  const subscription = await subscribeTo(services);
  const tooMany = await tryVisit([...services, services[0]], onTuesday("09:00"), { subscription });
  expect([outcomeOf(tooMany), await spentBy(subscription)]).toEqual(["quota_exhausted", {}]);
  const [cut] = await bookVisit(services, onTuesday("09:00"), { subscription });
  bodyOf(await move(cut, onTuesday("09:30"), ALL));
  expect(await spentBy(subscription)).toEqual({ "2038-06": 2 });
  bodyOf(await move(cut, at("2038-07-15", "09:00"), ALL));
  expect(await spentBy(subscription)).toEqual({ "2038-07": 2 });
  bodyOf(await atDesk(cut, "cancel", ALL));
  expect(await spentBy(subscription)).toEqual({});
});

test("a plan pays for the parts that it covers, and counts only their minutes", async () => {
  const { services } = await makeSalon();
  const subscription = await subscribeTo([services[1]], { minutes: 60, per: "month" });
  const [cut] = await bookVisit(services, onTuesday("09:00"), { subscription });
  expect([await owedFor(cut), await spentBy(subscription)]).toEqual([[3000, 0], { "2038-06": 60 }]);
});

test("the parts lose their cover together and get it back, with one message each time", async () => {
  openMailbox();
  const [{ services }, email] = [await makeSalon(), newAddress()];
  const subscription = await subscribeTo(services);
  const [cut] = await bookVisit(services, onTuesday("09:00"), { subscription, email });
  await mailTo(email);
  await administer(subscription, "suspend", { until: "2038-12-01" });
  await eventually(async () => expect(await owedFor(cut)).toEqual([3000, 7000]));
  expect((await mailTo(email)).map(({ text }) => text)).toEqual([expect.stringContaining("€100.00")]);
  await administer(subscription, "resume");
  await eventually(async () => expect(await owedFor(cut)).toEqual([0, 0]));
  expect(await mailTo(email)).toHaveLength(1);
});
