import type { JSX } from "preact";
import { Button } from "../../../../ui/Button.tsx";
import { desk } from "../../../desk/strings.ts";
import { isBooked, partyWithOneMore } from "../../parts/conditions.ts";
import { ADD_PARTICIPANT, participantTasks } from "../actions/participants.tsx";
import { describeParticipant, nameOf } from "../lines.ts";
import { type BookingRecord, isPast, type PanelProps, statesAt } from "../record.ts";
import { recordText } from "../strings.ts";
import { Panel } from "./Panel.tsx";

const hasRoom = ({ booking, service }: BookingRecord): boolean =>
  isBooked(booking) &&
  booking.name !== null &&
  partyWithOneMore(booking) <= Math.max(booking.attendees, service.attendees.max);

export const hasParty = (record: BookingRecord): boolean =>
  hasRoom(record) || record.states.some(({ participants }) => participants.length > 0);

export function Participants(props: PanelProps): JSX.Element {
  const { participants } = statesAt(props).booking;
  const isOpen = !isPast(props) && isBooked(props.record.booking);
  return (
    <Panel {...props} title={recordText.party.title} tasks={[hasRoom(props.record) && ADD_PARTICIPANT]}>
      {(start) =>
        participants.length === 0 ? (
          <p class="muted">{recordText.party.none}</p>
        ) : (
          <ul class="plain-list panel-rows">
            {participants.map((participant) => (
              <li key={participant.id}>
                <div>
                  <strong>{nameOf(participant)}</strong> <span class="muted small">{participant.email}</span>
                  <p class="small">{describeParticipant(participant)}</p>
                </div>
                <div class="cluster">
                  {isOpen &&
                    participantTasks(participant).map((task) => (
                      <Button
                        key={task.words.label}
                        variant="quiet"
                        aria-label={desk.actOn(task.words.label, nameOf(participant))}
                        onClick={() => start(task)}
                      >
                        {task.words.label}
                      </Button>
                    ))}
                </div>
              </li>
            ))}
          </ul>
        )
      }
    </Panel>
  );
}
