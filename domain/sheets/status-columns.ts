// Columns that tell of a cancellation under a heading that is not listed.
import { keyOf } from "./headings.ts";
import { isUnmarked, mentionsCancelled, statusOfCell } from "./status.ts";

const CANCEL = "cancel(?:l?ed|l?ation)?|storn(?:o|iert|ierung)|abgesagt|annul(?:ee?|ation)|キャンセル|取消|取り消し";
const VISIT = "appt|appointment|booking|reservation|session|visit|class|termin|予約|来店";
const BESIDE_A_MARK = `${VISIT}|is|was|late|early|client|customer|flag|status|at|on|date|time|フラグ|済み?|有無|区分|当日|日時?`;

const HAS_CANCEL = new RegExp(CANCEL);
const MARK = new RegExp(`^(?:${BESIDE_A_MARK}){0,3}(?:${CANCEL})(?:${BESIDE_A_MARK}){0,3}$`);
const STATUS = new RegExp(`^(?:${VISIT})?(?:status|state|statut|etat|estado|stato|attendance|outcome|状況|状態|出欠)$`);
/** How one may cancel, how often somebody has, and the state of something other than the booking. */
const BESIDE_THE_POINT =
  /link|url|token|code|polic|terms|agree|accept|consent|fee|charge|notice|period|window|deadline|cutoff|allow|cancell?able|cancancel|cancel(?:by|until|before)|cancell?ations|count$|total|wait|pay|paid|invoice|deposit|membership|subscription|newsletter|previous|gebuhr|frist|待ち|料|ポリシー|規定|規約|同意|期限|回数|リンク|支払|決済|会員|前回/;
/** Longer text is a remark, which may speak of any cancellation. */
const LONGEST_STATUS = 40;

/** In a column such as “Late cancel” a yes is clear. Under “Cancellation reason” a cell needs its heading. */
export const isMarkHeading = (heading: string): boolean => MARK.test(keyOf(heading));

/** `cellsOf` gives the column's different cells in the whole file, since a cancellation may come late in it. */
export function statusColumnOf(heading: string, cellsOf: () => string[]): "status" | "cancelled" | undefined {
  const key = keyOf(heading);
  if (BESIDE_THE_POINT.test(key)) return undefined;
  const cells = cellsOf();
  if (HAS_CANCEL.test(key)) return cells.every(isUnmarked) ? undefined : "cancelled";
  const isTelling = STATUS.test(key)
    ? (cell: string): boolean =>
        mentionsCancelled(cell) || (statusOfCell("status", cell) ?? "confirmed") !== "confirmed"
    : (cell: string): boolean => cell.length <= LONGEST_STATUS && mentionsCancelled(cell);
  return cells.some(isTelling) ? "status" : undefined;
}
