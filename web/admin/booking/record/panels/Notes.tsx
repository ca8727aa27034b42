import type { JSX } from "preact";
import { Button } from "../../../../ui/Button.tsx";
import { Form } from "../../../../ui/Form.tsx";
import { TextArea } from "../../../../ui/fields.tsx";
import { Card } from "../../../desk/record/Card.tsx";
import { Byline } from "../../../desk/replay/Byline.tsx";
import { actorOf, formatMoment } from "../../../desk/replay/wording.ts";
import { notesOf } from "../../parts/load-record.ts";
import { useNote } from "../actions/useNote.ts";
import { erasureOf, isPast, type PanelProps } from "../record.ts";
import { recordText } from "../strings.ts";
import "./Notes.css";

const words = recordText.notes;

/** It keeps its height and its draft in the past, so that the trail below stays under the pointer. */
export function Notes({ reload, ...moment }: PanelProps): JSX.Element {
  const { booking, events } = moment.record;
  const notes = notesOf(moment.record);
  // A note on another service of the visit has no place in this trail, only a time.
  const isAhead = (note: (typeof notes)[number]): boolean =>
    events.includes(note)
      ? note.sequence > moment.step
      : isPast(moment) && note.at > (events[moment.step - 1]?.at ?? "");
  const { text, setText, submission } = useNote(booking.reference, reload);

  return (
    <Card title={words.title} isPast={isPast(moment)}>
      {notes.length === 0 && <p class="muted">{words.none}</p>}
      <div class="notes" role="log" aria-label={words.title}>
        {notes.map((note) => (
          <div key={`${note.at} ${note.sequence}`} data-ahead={isAhead(note)}>
            <p>{note.data.text ?? words.erased}</p>
            <p class="small">
              <Byline actor={actorOf(note)} moment={formatMoment(note.at, booking.serviceTimezone)} />
            </p>
          </div>
        ))}
      </div>
      {/* With the address gone, no later erasure could find a new note. */}
      {!erasureOf(moment.record) && (
        <Form submission={submission} class="stack">
          <fieldset class="stack new-note" disabled={isPast(moment)}>
            <TextArea name="text" label={words.label} hint={words.hint} rows={2} value={text} onChange={setText} />
            <div>
              <Button type="submit" busy={submission.busy}>
                {words.submit}
              </Button>
            </div>
          </fieldset>
        </Form>
      )}
    </Card>
  );
}
