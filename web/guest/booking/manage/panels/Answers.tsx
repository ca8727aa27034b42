import type { JSX } from "preact";
import { common } from "../../../../language/strings.ts";
import { answerRows } from "../../../../ui/booking/AnswerRows.tsx";
import { SummaryList } from "../../../../ui/SummaryList.tsx";
import { Fold } from "../../../panels/Fold.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

/** What the guest told the business. Two services of a visit may have asked the same. */
export function Answers({ booking: { note }, parts }: Managed): JSX.Element | null {
  const given = parts.flatMap(({ booking }) => booking.answers);
  const answers = [...new Map(given.map((each) => [JSON.stringify([each.label, each.value]), each])).values()];
  if (answers.length === 0 && !note) return null;
  return (
    <Fold title={answers.length > 0 ? manage.answers : manage.note}>
      {answers.length > 0 ? (
        <div class="manage-answers">
          <SummaryList rows={[...answerRows(answers), { label: common.labels.note, value: note }]} />
        </div>
      ) : (
        <p class="appointment-text">{note}</p>
      )}
    </Fold>
  );
}
