import fc from "fast-check";
import { expect, test } from "vitest";
import { HOUR_MS } from "../../core/time/days.ts";
import { seeded } from "../../testing/arbitraries.ts";
import { aService, at, hours } from "../../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../../testing/diary.ts";
import { decide } from "../decide.ts";
import { fold } from "../state/evolve.ts";
import { claimsHeldBy } from "../state/held-claims.ts";
import { isCharge, isLive } from "../state/vocabulary.ts";
import { previewCancellation } from "../views/cancellation.ts";
import { statementOf } from "./statement.ts";

const actor = fc.constantFrom(GUEST, GUEST, STAFF);
const minor = fc.integer({ min: 1, max: 3000 });
const startsAtMs = fc.integer({ min: -60, max: 160 }).map((count) => at("09:00") + count * HOUR_MS);
const towels = fc.nat(3).map((quantity) => [{ key: "towel", quantity }]);
const byStaff = (type, fields = {}) => fc.record({ type: fc.constant(type), actor: fc.constant(STAFF), ...fields });

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ type: fc.constant("move"), actor, startsAtMs, durationMinutes: fc.constantFrom(60, 120) }),
  },
  {
    weight: 4,
    arbitrary: fc.record({
      type: fc.constant("amend"),
      actor,
      attendees: fc.integer({ min: 1, max: 4 }),
      addOns: towels,
    }),
  },
  { weight: 3, arbitrary: fc.record({ type: fc.constant("wait"), hours: fc.nat(40) }) },
  {
    weight: 2,
    arbitrary: byStaff("adjust", {
      amountMinor: fc.oneof(
        minor,
        minor.map((each) => -each),
      ),
      reason: fc.constant("Sample"),
    }),
  },
  { weight: 2, arbitrary: byStaff("confirm") },
  byStaff("pay", { amountMinor: minor, tipMinor: fc.nat(200) }),
  byStaff("refund", { amountMinor: minor, tipMinor: fc.nat(50) }),
  fc.record({ type: fc.constantFrom("cancel", "reject"), actor }),
);

const credit = fc.record({
  quota: fc.constantFrom({ bookings: 1, per: "week" }, { minutes: 240, per: "month" }, { minutes: 240, per: "total" }),
  discount: fc.constantFrom(null, { percent: 30 }, { amountMinor: 700 }),
  creditReturnHours: fc.constantFrom(0, 24, 72),
});

const history = fc.record({
  settings: fc.record({
    price: fc.record({ amountMinor: minor, currency: fc.constant("EUR"), per: fc.constantFrom("booking", "attendee") }),
    cancellationFees: fc.subarray([
      { withinHours: 96, percent: 25 },
      { withinHours: 48, percent: 50 },
      { withinHours: 12, percent: 100 },
    ]),
    requiresConfirmation: fc.boolean(),
    reconfirmOnMove: fc.boolean(),
    checkInGraceMinutes: fc.constantFrom(null, 0),
  }),
  credit: fc.option(credit, { freq: 2, nil: undefined }),
  steps: fc.array(step, { minLength: 4, maxLength: 16 }),
});

const spentBy = (booking) =>
  claimsHeldBy(booking).find(({ keeper }) => keeper.startsWith("subscription")) ?? { seats: 0, fromMs: null };

/** What cancelling at this instant comes to, found by doing it to a copy. Null where it is refused. */
function cancelled({ bookings: [booking], catalog, service, nowMs }) {
  const { events } = decide({ type: "cancel", actor: GUEST }, booking, { catalog, service, nowMs });
  if (!events) return null;
  const after = fold(
    events.map((event) => ({ ...event, atMs: nowMs })),
    booking,
  );
  return { owedMinor: statementOf(after).owedMinor, ...spentBy(after) };
}

function expectSums(booking, trail) {
  const { lines, owedMinor, paidMinor, balanceMinor, tipsMinor } = statementOf(booking);
  const moved = (key) =>
    trail.reduce((sum, { type, data }) => sum + ({ paid: 1, refunded: -1 }[type] ?? 0) * (data[key] ?? 0), 0);
  const sumOf = (isWanted) => lines.reduce((sum, { kind, amountMinor }) => sum + (isWanted(kind) ? amountMinor : 0), 0);
  expect([owedMinor, paidMinor, tipsMinor]).toEqual([sumOf(isCharge), moved("amountMinor"), moved("tipMinor")]);
  expect([balanceMinor, sumOf((kind) => kind === "payment" || kind === "refund")]).toEqual([
    owedMinor - paidMinor,
    paidMinor,
  ]);
  expect([owedMinor, paidMinor, tipsMinor].every((sum) => Number.isSafeInteger(sum) && sum >= 0)).toBe(true);
}

/** Plays a history, checking after each step. `tamper` changes the booking behind the rules' back. */
function play({ settings, credit: terms, steps }, seen, tamper = () => {}) {
  const diary = new Diary(
    aService({
      ...settings,
      rules: [hours("00:00", "24:00", { intervalMinutes: 60 })],
      duration: { default: 120, min: 60, max: 120, step: 60 },
      attendees: { max: 4 },
      addOns: [{ key: "towel", name: "Towel", amountMinor: 250, maxQuantity: 3 }],
    }),
  );
  diary.nowMs = at("09:00") - 110 * HOUR_MS;
  const plan = terms && { ...terms, subscription: "000000000001", planName: "Sample", timezone: "UTC" };
  diary.book("09:00", { attendees: 3, addOns: [{ key: "towel", quantity: 2 }], credit: plan });
  for (const command of steps) {
    const [before] = diary.bookings;
    const [owedBefore, costBefore] = [statementOf(before).owedMinor, cancelled(diary)];
    if (command.type === "wait") diary.nowMs += command.hours * HOUR_MS;
    diary.run(0, command.type === "wait" ? { type: "lapse", actor: { type: "system" } } : command);
    tamper(diary.bookings[0]);
    const [after] = diary.bookings;
    const [{ owedMinor }, cost] = [statementOf(after), cancelled(diary)];
    expectSums(after, diary.trails[0]);
    if (after.revision === before.revision) continue;
    const kind = `${command.type} by ${command.actor?.type ?? "time"}`;
    seen.add(costBefore?.owedMinor || costBefore?.seats ? `late ${kind}` : kind);

    if (cost) {
      expect(previewCancellation(after, [], GUEST, diary)).toMatchObject({
        feeMinor: cost.owedMinor,
        losesCredit: cost.seats > 0,
      });
      expect(owedMinor, "coming costs no less than cancelling").toBeGreaterThanOrEqual(cost.owedMinor);
    }
    if (command.actor === GUEST && cost && costBefore) {
      expect(cost.owedMinor, "a guest's change saves no money").toBeGreaterThanOrEqual(costBefore.owedMinor);
      expect(cost.seats, "a guest's change saves no credit").toBeGreaterThanOrEqual(costBefore.seats);
      if (costBefore.seats > 0) expect(cost.fromMs).toBe(costBefore.fromMs);
    }
    if (kind === "move by staff" && cost && costBefore) {
      expect(cost.owedMinor).toBeLessThanOrEqual(costBefore.owedMinor);
      if (costBefore.seats === 0) expect(cost.seats).toBe(0);
    }
    if (command.type === "adjust") expect(owedMinor).toBe(owedBefore + command.amountMinor);
    const hasEnded = isLive(before.status) && !isLive(after.status);
    const wasConfirmed = diary.trails[0].some(({ type }) => type === "confirmed");
    if (hasEnded && (command.actor === STAFF || !wasConfirmed))
      expect([owedMinor, spentBy(after).seats]).toEqual([0, 0]);
  }
}

test("over random histories the statement adds up, and the terms are fair", () => {
  const seen = new Set();
  fc.assert(
    fc.property(history, (each) => play(each, seen)),
    seeded(1000),
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(
      ["move by guest", "amend by guest", "move by staff", "adjust by staff", "wait by time"].map(
        (kind) => `late ${kind}`,
      ),
    ),
  );
});

test.each(["feeFloorMinor", "owesFloor", "isCreditDue", "creditMinutes", "staffMoves"])(
  "control: it fails for a booking that forgets %s",
  (key) => {
    const forgetting = (each) => play(each, new Set(), (booking) => delete booking[key]);
    const { errorInstance } = fc.check(fc.property(history, forgetting), { ...seeded(1000), endOnFailure: true });
    expect(errorInstance?.name).toBe("AssertionError");
  },
);
