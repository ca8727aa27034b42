import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { NoteView } from "../../../../domain/customers/routes.ts";
import { api } from "../../../api/client.ts";
import { formatInstant, localZone } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { Checkbox } from "../../../ui/choices.tsx";
import { Form } from "../../../ui/Form.tsx";
import { TextArea } from "../../../ui/fields.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { AlertIcon } from "../../desk/customer/Alerts.tsx";
import { deskCustomer } from "../../desk/customer/strings.ts";
import { refreshLiveViews } from "../../desk/live.ts";
import { Card } from "../../desk/record/Card.tsx";
import { Byline } from "../../desk/replay/Byline.tsx";
import { trail } from "../../desk/replay/strings.ts";
import { Done, type News } from "../../parts/Done.tsx";
import { customersText } from "../strings.ts";
import { ActionButton } from "./ActionButton.tsx";

const words = customersText.notes;
/** Enough of a note to tell its button from the others. */
const NAMING_LENGTH = 40;
const BLANK = { text: "", isAlert: false };

export function NoteText({ note: { text, isAlert, author, at } }: { note: NoteView }): JSX.Element {
  return (
    <div class="customer-note" data-alert={isAlert}>
      <p>
        {isAlert && (
          <strong>
            <AlertIcon /> {deskCustomer.alert}{" "}
          </strong>
        )}
        {text}
      </p>
      <p class="small">
        <Byline actor={trail.actors.staff(author)} moment={formatInstant(at, localZone, { dateStyle: "medium" })} />
      </p>
    </div>
  );
}

export function Notes({ id, notes }: { id: string; notes: NoteView[] }): JSX.Element {
  const [draft, setDraft] = useState(BLANK);
  const [news, setNews] = useState<News>();
  const add = ({ text, isAlert }: typeof BLANK) =>
    api("POST /api/admin/customers/:id/notes", { params: { id }, body: { text, isAlert } });

  function tell(told?: News): void {
    setNews(told);
    refreshLiveViews();
  }

  const undoOf = (note: NoteView): JSX.Element => (
    <div class="action-row">
      {words.removed}
      <ActionButton isQuiet label={words.undo} act={() => add(note)} onDone={() => tell({ text: words.restored })} />
    </div>
  );

  const submission = useSubmit(async () => {
    if (!draft.text.trim()) return [{ field: "text", message: words.empty }];
    const result = await add(draft);
    if (!result.ok) return result;
    setDraft(BLANK);
    tell();
  });

  return (
    <Card title={words.title} hint={words.hint}>
      <Done news={news} />
      <div class="customer-rows" role="log" aria-label={words.title}>
        {notes.map((note) => (
          <div key={note.id} class="action-row">
            <NoteText note={note} />
            <ActionButton
              isQuiet
              label={words.remove}
              subject={note.text.slice(0, NAMING_LENGTH)}
              act={() => api("DELETE /api/admin/customers/:id/notes/:note", { params: { id, note: note.id } })}
              onDone={() => tell({ text: undoOf(note) })}
            />
          </div>
        ))}
      </div>
      <Form submission={submission} class="stack note-form">
        <TextArea
          name="text"
          label={words.label}
          rows={2}
          value={draft.text}
          onChange={(text) => setDraft({ ...draft, text })}
        />
        <Checkbox
          name="isAlert"
          label={words.isAlert}
          value={draft.isAlert}
          onChange={(isAlert) => setDraft({ ...draft, isAlert })}
        />
        <div>
          <Button type="submit" busy={submission.busy}>
            {words.submit}
          </Button>
        </div>
      </Form>
    </Card>
  );
}
