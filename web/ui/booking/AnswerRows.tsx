import type { JSX } from "preact";
import type { Answer } from "../../../domain/booking/state/agreed.ts";
import { formatDay } from "../../language/format.ts";
import { regionalLocale } from "../../language/locale.ts";
import { SummaryList, type SummaryRow } from "../SummaryList.tsx";
import { extras } from "./strings.ts";

type Shown = Answer & { valueLabel?: string | undefined };

export function formatAnswer({ type, value, valueLabel }: Pick<Shown, "type" | "value" | "valueLabel">): string {
  if (valueLabel) return valueLabel;
  if (typeof value === "boolean") return value ? extras.yes : extras.no;
  // Without grouping, since the number may be a year or a member's number.
  if (typeof value === "number")
    return value.toLocaleString(regionalLocale, { useGrouping: false, maximumFractionDigits: 20 });
  return type === "date" && !Number.isNaN(Date.parse(value)) ? formatDay(value, { dateStyle: "long" }) : value;
}

/** To join the other rows of a `SummaryList`. */
export const answerRows = (answers: readonly Shown[]): SummaryRow[] =>
  answers.map((answer) => ({ label: answer.label, value: formatAnswer(answer) }));

export function AnswerRows({ answers }: { answers: readonly Shown[] }): JSX.Element | null {
  return answers.length > 0 ? <SummaryList rows={answerRows(answers)} /> : null;
}
