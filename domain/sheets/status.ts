// What became of a row's booking, in the words of the tool that it comes from.
import { isRefusal, type Refusal } from "../core/refusal.ts";
import { isDate } from "./dates.ts";
import { keyOf } from "./headings.ts";
import { type Mapping, mapped } from "./options.ts";
import { badCell, filled, wordFinder } from "./values.ts";
import type { Cells, RowStatus } from "./vocabulary.ts";

const findStatus = wordFinder<RowStatus | "waiting">({
  confirmed:
    "confirmed booked scheduled accepted approved active upcoming reserved ok bestatigt gebucht confirme confirmado confirmada 確定 予約確定 確認済み 確認済 予約済み 予約済 予約完了 本予約 承認済み 承認済 受付済み 受付済 来店待ち 来店前",
  pending:
    "pending unconfirmed requested tentative awaitingconfirmation awaitinghost pendingsellerconfirmation offen angefragt 保留 仮予約 確認待ち 承認待ち 未確定 未承認",
  visited:
    "completed complete done finished attended arrived checkedin checkedout visited erledigt abgeschlossen erschienen 来店済み 来店済 来店 完了 会計済み 会計済 利用済み 利用済 施術済み 施術済",
  no_show: "noshow didnotattend didnotshow dna missed absent nichterschienen 無断キャンセル 無断欠席 欠席 来店なし",
  cancelled:
    "cancelled canceled cancel latecancel latecancelled latecanceled earlycancel deleted rejected declined expired storniert abgesagt abgelehnt annule annulee cancelado cancelada キャンセル キャンセル済み キャンセル済 予約キャンセル お客様キャンセル 店舗キャンセル サロンキャンセル 当日キャンセル 取消 取消済み 取消済 取り消し 却下 お断り 期限切れ",
  waiting: "held waitlisted waitlist waitinglist warteliste キャンセル待ち",
});

/** Square says who did it: `cancelled_by_buyer`. */
const readStatus = (cell: string): RowStatus | "waiting" | null => findStatus(keyOf(cell).replace(/(?<=ed)by.+$/, ""));

const findMark = wordFinder({
  yes: "true yes y 1 x ja j wahr oui vrai si はい 済 済み 有 あり",
  no: "false no n 0 nein falsch non faux いいえ 無 無し 未 00000000 00000000000000",
});

/** In a column such as “Canceled”. */
export const isUnmarked = (cell: string): boolean => !filled(cell) || /^[☐□]$/.test(cell) || findMark(cell) === "no";

const isMarked = (cell: string): boolean =>
  /^[✓✔☑✅○◯〇●]\uFE0F?$/u.test(cell) || findMark(cell) === "yes" || isDate(cell);

export const STATUS_COLUMNS = ["cancelled", "noShow", "status"] as const;
type StatusColumn = (typeof STATUS_COLUMNS)[number];

const MARKS = { cancelled: "cancelled", noShow: "no_show", status: null } as const;

/** Null for a word that is not known. */
export const statusOfCell = (column: StatusColumn, cell: string): RowStatus | "waiting" | null =>
  readStatus(cell) ?? (isMarked(cell) ? MARKS[column] : null);

const CANCELLED =
  /cancell?ed|\bcancel\b(?!.*\b(?:any ?time|fee|link|policy)\b)|cancell?ation request|(?:late|early) cancel|\bcxl|storniert|\bstorno\b|abgesagt|annul[eé]|cancelad[oa]|キャンセル(?!待ち|料|可|不可|無料|規定|ポリシー)|取消|取り消し/i;

/** Whether words may say that a booking is off. A link to cancel it does not. */
export const mentionsCancelled = (text: string): boolean =>
  CANCELLED.test(text.normalize("NFKC")) && !text.includes("://");

/**
 * The one that counts among a row's status cells: a cancellation, else one to ask about, else one that says more than
 * “confirmed”. An unknown word counts in a column that is not sure to be the status only if it may be a cancellation.
 */
export function weightiestStatus(
  cells: readonly { text: string; isSure: boolean }[],
  mapping: Mapping | undefined,
): string | undefined {
  const read = cells
    .map((cell) => ({ ...cell, status: mapped(mapping?.statuses, cell.text) ?? readStatus(cell.text) }))
    .filter(({ text, isSure, status }) => filled(text) && (isSure || status || mentionsCancelled(text)));
  const found =
    read.find(({ status }) => status === "cancelled") ??
    read.find(({ status }) => status === null) ??
    read.find(({ status }) => status !== "confirmed");
  return (found ?? read[0])?.text;
}

/** A mark outweighs the status column, which some tools leave as it was. */
export function statusIn(cells: Cells, mapping: Mapping | undefined): RowStatus | Refusal {
  const found = STATUS_COLUMNS.flatMap((column): (RowStatus | Refusal)[] => {
    const cell = filled(cells[column]);
    if (cell === undefined) return [];
    const status = mapped(mapping?.statuses, cell) ?? statusOfCell(column, cell);
    if (status === "waiting") return [badCell(column, "row_not_a_booking")];
    return [status ?? badCell(column, "row_unknown", cell)];
  });
  if (found.includes("cancelled")) return "cancelled";
  return found.find(isRefusal) ?? found.find((status) => status !== "confirmed") ?? "confirmed";
}
