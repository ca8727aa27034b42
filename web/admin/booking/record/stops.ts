import type { BookingView, EventView } from "../../../../domain/booking/schemas/answers.ts";
import { isAutomatic } from "../../../../domain/day-replay/automatic.ts";
import { DRY_PROVIDER } from "../../../../domain/notices/settings.ts";
import { formatDateTime } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { kindOf } from "../../desk/replay/kinds.ts";
import type { Difference, Stop } from "../../desk/replay/stop.ts";
import { trail } from "../../desk/replay/strings.ts";
import { actorOf, formatMoment, remarksOn } from "../../desk/replay/wording.ts";
import { changedFacts } from "../parts/facts.ts";
import { FACT_WORDS } from "../parts/wording.ts";
import { bookingText } from "../strings.ts";
import { answerLines, compareLines, describeParticipant, type Lines, nameOf, priceLines } from "./lines.ts";
import { type BookingRecord, statesAt } from "./record.ts";
import { recordText } from "./strings.ts";

/** Where the event's own data has a better name for it than its kind. */
function ownTitleOf({ type, actor, data }: EventView, after: BookingView): string | null {
  if (data.source === "import") return after.isHistory ? recordText.importedVisit : recordText.imported;
  if (type === "verified" && actor.type === "staff") return recordText.verification.byStaff;
  return type === "notification_sent" && data.provider === DRY_PROVIDER ? trail.notMailed : null;
}

/** An automatic confirmation is folded away, so the event that led to it says so. */
function leadsToConfirmation({ sequence, at }: EventView, { events }: BookingRecord): boolean {
  const next = events.slice(sequence).find(({ type }) => type !== "availability_checked");
  return next?.type === "confirmed" && isAutomatic(next) && next.at === at;
}

function asidesOf(event: EventView, record: BookingRecord): (string | false | undefined)[] {
  return [
    !isAutomatic(event) && leadsToConfirmation(event, record) && trail.confirmedAutomatically,
    event.data.isCalledOff && trail.calledOff,
    event.data.isSilent && !isAutomatic(event) && trail.notTold,
  ];
}

/** A participant whom the event changed, rather than one who came or went. */
const participantLines =
  ({ data }: EventView): Lines =>
  ({ participants }) =>
    participants
      .filter(({ id }) => id === data.participantId)
      .map((each) => ({ key: "participant", label: "", value: `${nameOf(each)} · ${describeParticipant(each)}` }));

function linesChangedBy(event: EventView): Lines | undefined {
  if (event.type === "repriced" || event.type === "rescheduled" || event.type.startsWith("credit_")) return priceLines;
  if (event.type === "answered") return answerLines;
  return event.type === "participant_changed" || event.type === "participant_answered"
    ? participantLines(event)
    : undefined;
}

function differencesOf(event: EventView, before: BookingView | undefined, after: BookingView): Difference[] {
  if (!before) return [];
  const facts = changedFacts(before, after).map((key) => ({
    key,
    before: FACT_WORDS[key](before),
    after: FACT_WORDS[key](after),
  }));
  const lines = linesChangedBy(event);
  return [...facts, ...(lines ? compareLines(lines, before, after) : []).filter((line) => line.before !== line.after)];
}

/** What the event is about: the first time and price, a sum of money, or a participant who came or went. */
function subjectOf(
  { type, data }: EventView,
  before: BookingView | undefined,
  after: BookingView,
): (string | null | undefined)[] {
  const format = (minor?: number): string | null =>
    minor && after.price ? formatMoney(minor, after.price.currency) : null;
  if (!before) return [FACT_WORDS.when(after), format(after.price?.totalMinor)];
  const amount = format(data.amountMinor);
  const tip = format(data.tipMinor);
  if (data.method) return [amount, tip && bookingText.money.tipOf(tip), bookingText.money.methods[data.method]];
  if (type === "adjusted" || type === "adjustment_voided") return [amount];
  if (type === "cancelled" || type === "expired") return [amount && bookingText.money.fee(amount)];
  if (type !== "participant_invited" && type !== "participant_removed") return [];
  const participant = [...after.participants, ...before.participants].find(({ id }) => id === data.participantId);
  return participant ? [nameOf(participant), participant.email] : [];
}

/** A booking's events as replay shows them. */
export const stopsOf = (record: BookingRecord): Stop[] =>
  record.events.map((event) => {
    const { before, booking } = statesAt({ record, step: event.sequence });
    const zone = booking.serviceTimezone;
    const held = event.data.verifyBy && recordText.verification.by(formatDateTime(event.data.verifyBy, zone));
    const { look, title } = kindOf({ type: event.type, isUndo: event.data.undoes !== undefined }, before, booking);
    return {
      sequence: event.sequence,
      look,
      title: ownTitleOf(event, booking) ?? title,
      isAutomatic: isAutomatic(event),
      actor: actorOf(event),
      moment: formatMoment(event.at, zone),
      differences: differencesOf(event, before, booking),
      remarks: [...subjectOf(event, before, booking), held, remarksOn(event, zone), ...asidesOf(event, record)]
        .filter(Boolean)
        .join(" · "),
    };
  });
