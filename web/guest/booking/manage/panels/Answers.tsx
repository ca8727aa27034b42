import type { JSX } from "preact";
import { AnswerRows } from "../../../../ui/booking/AnswerRows.tsx";
import { Panel } from "../../../panels/Panel.tsx";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

export function Answers({ booking: { answers } }: Managed): JSX.Element | null {
  if (answers.length === 0) return null;
  return (
    <Panel title={manage.answers}>
      <AnswerRows answers={answers} />
    </Panel>
  );
}
