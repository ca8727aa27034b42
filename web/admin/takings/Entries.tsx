import type { JSX } from "preact";
import type { CashUp } from "../../../domain/takings/routes.ts";
import { formatTime } from "../../language/format.ts";
import { formatMoney } from "../../language/money.ts";
import { Notice } from "../../ui/states.tsx";
import { Headings } from "./Headings.tsx";
import { PartCell } from "./PartCell.tsx";
import { SubjectCells } from "./SubjectCells.tsx";
import { takings } from "./strings.ts";

const text = takings.entries;

export function Entries({ entries, timezone, isComplete }: CashUp): JSX.Element {
  return (
    <section class="card" aria-label={text.title}>
      <h2>{text.title}</h2>
      {!isComplete.entries && <Notice tone="warn">{text.incomplete}</Notice>}
      <table class="sheet-table sheet-list">
        <Headings
          words={[text.time, takings.guest, takings.what, takings.takings.method, text.takenBy]}
          amounts={[text.tip, text.amount]}
        />
        <tbody>
          {entries.map((entry, index) => (
            <tr key={index} data-kind={entry.kind}>
              <td class="unbroken-cell">{formatTime(entry.at, timezone)}</td>
              <SubjectCells {...entry} />
              <td>
                {takings.methods[entry.method]}
                {entry.kind !== "payment" && <strong> · {text[entry.kind]}</strong>}
              </td>
              <td data-label={text.takenBy}>{entry.takenBy}</td>
              <PartCell label={text.tip} amountMinor={entry.tipMinor} currency={entry.currency} />
              <td class="amount main">{formatMoney(entry.amountMinor, entry.currency)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
