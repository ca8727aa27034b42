// The product's quotes and charges, held against the model's terms and against each other.
import type { Model } from "../model.ts";
import { type Quote, quoteOf } from "../quote.ts";
import { type Entry, isAttempt, isBookedAndLive, type Story } from "../story.ts";
import { creditLossAt, earliestDecisionMs, feeAt, owedBy, priceOf, type Tariff } from "../terms.ts";
import { isUndo } from "../undoing.ts";
import { type Checks, differences } from "./check.ts";

/** The events that one command, or the system, wrote on one booking in one step. */
export interface Change {
  tariff: Tariff;
  story: Story;
  last: Entry;
  /** Both for the instant of the change, or the first for when its guest asked. Only a live booking has the first. */
  before: Quote | undefined;
  after: Quote;
}

export function* changesIn({ fresh, business }: Model): Iterable<Change> {
  const priced = fresh.filter(
    ({ story, entry }) =>
      !isAttempt(entry) &&
      !story.state.isHistory &&
      story.entries.some(({ state }) => state.offering.rate || state.isOnPlan),
  );
  const groups = Map.groupBy(priced, ({ story, entry }) => `${story.reference} ${entry.actor.request}`);
  for (const group of groups.values()) {
    const [first, final] = [group[0], group.at(-1)];
    if (!first || !final || final.entry.type === "availability_checked") continue;
    const { story, entry: last } = final;
    const previous = story.entries[first.entry.sequence - 2];
    const sinceMs = last.actor.type === "guest" ? earliestDecisionMs(last) : last.atMs;
    yield {
      tariff: { offering: last.state.offering, plan: business.plan },
      story,
      last,
      before: previous && isBookedAndLive(previous.state) ? quoteOf(story, previous.sequence, sinceMs) : undefined,
      after: quoteOf(story, last.sequence, last.atMs),
    };
  }
}

const nameOf = ({ story, last }: Change): string => `${story.reference} after ${last.type} by ${last.actor.type}`;

function* ending(change: Change): Iterable<string> {
  const { type, data, state } = change.last;
  if (!["cancelled", "rejected", "expired"].includes(type)) return;
  const { feeMinor = 0, isCreditLost = false } = data;
  const expected = state.terms.forfeit ?? { feeMinor: 0, isCreditLost: false };
  yield* differences(`the forfeit of ${nameOf(change)}`, { feeMinor, isCreditLost }, expected);
  yield* differences(`the debt of ${nameOf(change)}`, change.after.owedMinor, owedBy(state));
}

function* withinTerms(change: Change): Iterable<string> {
  const { tariff, last, after } = change;
  const fee = feeAt(tariff, last.state, last.atMs);
  if (after.feeMinor < fee.least || after.feeMinor > fee.most)
    yield `the fee of ${nameOf(change)} is ${after.feeMinor}, not ${fee.least} to ${fee.most}`;
  const loss = creditLossAt(tariff, last.state, last.atMs);
  if (after.lostCredit ? !loss.most : loss.least)
    yield `cancelling ${nameOf(change)} would ${after.lostCredit ? "lose" : "return"} its credit`;
  if (after.owedMinor < after.feeMinor) yield `staying away from ${nameOf(change)} is cheaper than cancelling`;
}

function* noEscape(change: Change): Iterable<string> {
  const { last, before, after } = change;
  if (!before) return;
  const [was, is] = [before.lostCredit, after.lostCredit];
  if (last.actor.type === "guest") {
    if (after.feeMinor < before.feeMinor)
      yield `the fee of ${nameOf(change)} fell from ${before.feeMinor} to ${after.feeMinor}`;
    if (was && !(is && is.fromMs === was.fromMs && is.seats >= was.seats))
      yield `${nameOf(change)} has less credit at stake`;
  } else if (last.type === "rescheduled" && !isUndo(last)) {
    // A dearer service has a dearer fee.
    if (after.feeMinor > before.feeMinor && after.totalMinor <= before.totalMinor)
      yield `the fee of ${nameOf(change)} rose from ${before.feeMinor} to ${after.feeMinor}`;
    if (is && !was) yield `${nameOf(change)} has its credit at stake`;
  }
}

function* fairTerms(change: Change): Iterable<string> {
  yield* ending(change);
  if (!isBookedAndLive(change.last.state)) return;
  yield* noEscape(change);
  yield* withinTerms(change);
}

/** The statement has the price of what was asked for, and each adjustment, payment and tip once. */
function* accounted(change: Change): Iterable<string> {
  const { state } = change.last;
  if (change.last.type === "offered")
    yield* differences(`the total of ${nameOf(change)}`, change.after.totalMinor, priceOf(change.tariff, state));
  if (!state.isBooked) return;
  const { totalMinor, owedMinor, paidMinor, tipsMinor } = change.after;
  yield* differences(
    `the statement of ${nameOf(change)}`,
    { totalMinor, owedMinor, paidMinor, tipsMinor },
    {
      totalMinor: priceOf(change.tariff, state),
      owedMinor: owedBy(state),
      paidMinor: state.terms.paidMinor,
      tipsMinor: state.terms.tipsMinor,
    },
  );
}

export const MONEY: Checks<Change> = { "fair-terms": fairTerms, accounted };
