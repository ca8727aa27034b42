import type { JSX } from "preact";
import { isBooked } from "../../parts/conditions.ts";
import { ANSWERS } from "../actions/amendments.tsx";
import { answerLines } from "../lines.ts";
import { type BookingRecord, type PanelProps, statesAt } from "../record.ts";
import { recordText } from "../strings.ts";
import { LineList, Panel } from "./Panel.tsx";

const mayAnswer = ({ booking, service }: BookingRecord): boolean =>
  service.questions.length > 0 && isBooked(booking) && booking.name !== null;

export const hasAnswers = (record: BookingRecord): boolean =>
  mayAnswer(record) || record.states.some(({ answers }) => answers.length > 0);

export function Answers(props: PanelProps): JSX.Element {
  const isEmpty = statesAt(props).booking.answers.length === 0;
  return (
    <Panel {...props} title={recordText.answersTitle} tasks={[mayAnswer(props.record) && ANSWERS]}>
      {() =>
        isEmpty ? (
          <p class="muted">{recordText.noAnswers}</p>
        ) : (
          <div class="panel-questions">
            <LineList lines={answerLines} moment={props} />
          </div>
        )
      }
    </Panel>
  );
}
