import { afterEach, expect, test, vi } from "vitest";
import { DAY_MS } from "../../domain/core/time/days.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { eventually } from "../testing/objects.ts";
import { skipSeconds } from "../testing/waiting.ts";
import { administer, insideSubscription, makeMember, statementOf, tryClaim, WEEKLY } from "./testing/members.ts";

afterEach(() => vi.restoreAllMocks());

const totalsOf = async (member) => (await statementOf(member)).invoices.map((each) => [each.number, each.totalMinor]);

test("each invoice is issued once when the alarm rings early, late and twice", async () => {
  const member = await makeMember({ ...WEEKLY, signUpFeeMinor: 900 });
  const ringTwice = () => insideSubscription(member, (object) => Promise.all([object.alarm(), object.alarm()]));
  await ringTwice();
  expect(await totalsOf(member)).toEqual([[1, 5900]]);
  skipSeconds(15 * 86_400);
  await ringTwice();
  await ringTwice();
  expect(await totalsOf(member)).toEqual([
    [1, 5900],
    [2, 5000],
    [3, 5000],
  ]);
});

test("what fell due before a cancellation is invoiced although the alarm has not rung", async () => {
  const member = await makeMember(WEEKLY);
  skipSeconds(8 * 86_400);
  await administer(member, "cancel", { immediately: true });
  expect(await totalsOf(member)).toHaveLength(2);
  const pay = async (number) =>
    outcomeOf(await asStaff("POST", `/subscriptions/${member.reference}/invoices/${number}/paid`, {}));
  expect([await pay(2), await pay(2), await pay(3), await pay("x")]).toEqual([
    200,
    "invalid_transition",
    "not_found",
    "not_found",
  ]);
});

test("a start in the far future still leaves an alarm set", async () => {
  const member = await makeMember(WEEKLY, {}, { startsOn: "2299-01-01" });
  await eventually(async () => {
    const alarmAtMs = await insideSubscription(member, (_, state) => state.storage.getAlarm());
    expect(Math.round((alarmAtMs - Date.now()) / DAY_MS)).toBe(365);
  });
  expect((await statementOf(member)).subscription).toMatchObject({ status: "planned", chargedAt: null });
});

test("a claim repeated with its key makes one subscription and one invoice", async () => {
  const { service } = await makeMember(WEEKLY);
  const answers = (await Promise.all([1, 2, 3].map(() => tryClaim(service, { key: "first" })))).map(bodyOf);
  expect(answers).toEqual(Array(3).fill(answers[0]));
  const { reference } = answers[0].subscription;
  expect(await totalsOf({ reference, token: answers[0].manageToken })).toEqual([[1, 5000]]);
  expect(outcomeOf(await tryClaim(service, { key: "first", name: "Other Member" }))).toBe("idempotency_key_reused");
  expect(bodyOf(await tryClaim(service, { key: "second" })).subscription.reference).not.toBe(reference);
});

test("a claim on terms that have changed is refused, but a repeat gets its first success", async () => {
  const { service } = await makeMember(WEEKLY);
  const shown = bodyOf(await call("GET", "/api/plans")).plans.find(({ slug }) => slug === service);
  const edit = async (changes) => bodyOf(await asStaff("PUT", `/plans/${service}`, { ...shown, ...changes })).plan;
  const claim = (key, planVersion = shown.version) => tryClaim(service, { key, planVersion });
  const first = bodyOf(await claim("first"));

  const { version } = await edit({ signUpFeeMinor: 900 });
  expect(outcomeOf(await claim("second"))).toBe("price_changed");
  expect(outcomeOf(await claim("second", version))).toBe(201);
  expect(bodyOf(await claim("first"))).toEqual(first);

  await edit({ active: false, version });
  expect(outcomeOf(await tryClaim(service))).toBe("not_found");
  expect(bodyOf(await claim("first"))).toEqual(first);
});
