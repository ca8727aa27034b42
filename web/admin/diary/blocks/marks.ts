// What the desk should know of a block without opening it, the most pressing first.

import type { Block, BlockGuest } from "../../../../domain/diary/routes.ts";
import { formatMoney } from "../../../language/money.ts";
import { diary as text } from "../strings.ts";

export type MarkKind = keyof typeof text.marks;

export interface Mark {
  kind: MarkKind;
  words: string;
  /** How many of a class's bookings it is about, or which of a visit's services this is. */
  count?: number | string;
}

const marked = (kind: MarkKind, isSo: boolean): Mark[] => (isSo ? [{ kind, words: text.marks[kind] }] : []);

const counted = (kind: keyof typeof text.counted, count: number | null): Mark[] =>
  count ? [{ kind, words: text.counted[kind](count), count }] : [];

/** Nearly every visit that lies ahead is unpaid, so a debt is marked only once the guest has come or paid a part. */
function moneyMarks({ account, status, isOnPlan, isCheckedIn }: BlockGuest, hasBegun: boolean): Mark[] {
  const { balanceMinor = 0, paidMinor = 0, currency = "" } = account ?? {};
  if (balanceMinor < 0) return marked("refund", true);
  if (balanceMinor === 0) return isOnPlan ? marked("plan", true) : marked("paid", paidMinor > 0);
  // A request or a hold that nobody has confirmed is no visit, and cashing up leaves it out too.
  const isVisit = status !== "pending" && status !== "held";
  const isDue = (isVisit && hasBegun) || isCheckedIn || paidMinor > 0;
  return isDue ? [{ kind: "owing", words: text.owes(formatMoney(balanceMinor, currency)) }] : [];
}

export function marksOf(block: Block, nowMs: number, isChanged: boolean, heldSeats: number): Mark[] {
  const { guest } = block;
  const hasBegun = block.fromMs <= nowMs;
  const shared = [
    ...marked("changed", isChanged),
    ...marked("stranded", block.misfit !== null),
    ...marked("alert", block.alerts.length > 0),
  ];
  if (!guest) {
    return [
      ...shared,
      ...counted("request", block.unconfirmed),
      ...counted("online", heldSeats),
      ...counted("waiting", block.waiting),
      ...counted("arrived", block.arrived),
      ...counted("owing", hasBegun || block.arrived ? block.owing : 0),
    ];
  }
  return [
    ...shared,
    ...marked("noShow", guest.isNoShow),
    ...marked("request", guest.status === "pending"),
    ...marked("held", guest.status === "held"),
    ...marked("arrived", guest.isCheckedIn),
    ...moneyMarks(guest, hasBegun),
  ];
}

export function visitMark(block: Block, parts: readonly Block[]): Mark {
  const number = parts.findIndex(({ key }) => key === block.key) + 1;
  return { kind: "visit", words: text.visit.part(number, parts.length), count: `${number}/${parts.length}` };
}
