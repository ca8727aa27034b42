import type { JSX } from "preact";
import { manageExtras } from "../../../strings/manage-extras.ts";
import { AnswerRows } from "../../../ui/extras/AnswerRows.tsx";
import { Panel } from "../../panels/Panel.tsx";
import type { Managed } from "../managed.ts";

export function Answers({ booking: { answers } }: Managed): JSX.Element | null {
  if (answers.length === 0) return null;
  return (
    <Panel title={manageExtras.answers}>
      <AnswerRows answers={answers} />
    </Panel>
  );
}
