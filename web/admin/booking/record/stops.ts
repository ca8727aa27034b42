import type { BookingView, EventView } from "../../../../domain/booking/schemas/answers.ts";
import { DRY_PROVIDER } from "../../../../domain/notices/settings.ts";
import { formatDateTime } from "../../../language/format.ts";
import { formatMoney } from "../../../language/money.ts";
import { LOOKS } from "../../desk/replay/looks.ts";
import type { Difference, Stop } from "../../desk/replay/stop.ts";
import { trail } from "../../desk/replay/strings.ts";
import { actorOf, formatMoment, remarksOn } from "../../desk/replay/wording.ts";
import { changedFacts } from "../parts/facts.ts";
import { FACT_WORDS } from "../parts/wording.ts";
import { bookingText } from "../strings.ts";
import { answerLines, compareLines, describeParticipant, type Lines, nameOf, priceLines } from "./lines.ts";
import { type BookingRecord, statesAt } from "./record.ts";
import { recordText } from "./strings.ts";

function titleOf({ type, sequence, actor, data }: EventView, { states, booking }: BookingRecord): string {
  const after = states[sequence - 1] ?? booking;
  if (data.source === "import") return after.isHistory ? recordText.importedVisit : recordText.imported;
  if (type === "verified" && actor.type === "staff") return recordText.verification.byStaff;
  if (type === "expired" && after.isNoShow) return bookingText.noShow;
  if (type === "notification_sent" && data.provider === DRY_PROVIDER) return trail.notMailed;
  return trail.early[after.stage][type] ?? trail.events[type];
}

/** A participant whom the event changed, rather than one who came or went. */
const participantLines =
  ({ data }: EventView): Lines =>
  ({ participants }) =>
    participants
      .filter(({ id }) => id === data.participantId)
      .map((each) => ({ key: "participant", label: "", value: `${nameOf(each)} · ${describeParticipant(each)}` }));

function linesChangedBy(event: EventView): Lines | undefined {
  if (event.type === "repriced" || event.type.startsWith("credit_")) return priceLines;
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
  if (type === "adjusted") return [amount];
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
    return {
      sequence: event.sequence,
      look: LOOKS[event.type],
      title: titleOf(event, record),
      actor: actorOf(event),
      moment: formatMoment(event.at, zone),
      differences: differencesOf(event, before, booking),
      remarks: [...subjectOf(event, before, booking), held, remarksOn(event, zone)].filter(Boolean).join(" · "),
    };
  });
