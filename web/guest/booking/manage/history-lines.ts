import type { BookingView, EventView } from "../../../../domain/booking/schemas/answers.ts";
import { formatMoney } from "../../../language/money.ts";
import { partyText } from "../party/strings.ts";
import { manage } from "./strings.ts";

const words = manage.history;

/** What an event says of money, the party's size or a participant. */
export function extraLinesOf({ type, data }: EventView, { price, participants }: BookingView): string[] {
  const { amountMinor, currency = price?.currency, method, attendees, previousAttendees, participantStatus } = data;
  if (attendees && previousAttendees) return [words.party(previousAttendees, attendees)];
  if (amountMinor !== undefined && currency) {
    const amount = formatMoney(amountMinor, currency);
    if (["repriced", "rescheduled", "offered"].includes(type) || type.startsWith("credit_"))
      return [words.price(amount)];
    if (type === "cancelled" || type === "expired") return amountMinor > 0 ? [words.fee(amount)] : [];
    return lineOf(
      amount,
      data.tipMinor ? words.tip(formatMoney(data.tipMinor, currency)) : null,
      method && words.methods[method],
    );
  }
  const name = participants.find(({ id }) => id === data.participantId)?.name;
  return lineOf(name, participantStatus && partyText.participants.statuses[participantStatus]);
}

function lineOf(...parts: (string | null | undefined)[]): string[] {
  const line = parts.filter(Boolean).join(" · ");
  return line ? [line] : [];
}
