import type { JSX } from "preact";
import { ROOM_PLACEHOLDER } from "../../../../domain/catalog/vocabulary.ts";
import { Checkbox } from "../../../ui/choices.tsx";
import { type FieldProps, TextField } from "../../../ui/fields.tsx";
import { availability } from "../strings.ts";
import "./MeetingLinkField.css";

const text = availability.meeting;

const USUAL_ROOMS = "https://meet.jit.si";
const SAMPLE_ROOM = "4be07c19a52d83f6e0a7";

export const hasRooms = (link: string): boolean => link.includes(ROOM_PLACEHOLDER);

/** The room goes at the end of the path, before any query or fragment. */
const withRoom = (link: string): string =>
  (link.trim() || USUAL_ROOMS).replace(/\/?(?=[?#]|$)/, `/${ROOM_PLACEHOLDER}`);

const withoutRoom = (link: string): string =>
  link === withRoom("") ? "" : link.replaceAll(`/${ROOM_PLACEHOLDER}`, "").replaceAll(ROOM_PLACEHOLDER, "");

/** One link for every booking, or the pattern of a room for each. The box and the tick say the same thing. */
export function MeetingLinkField(field: Omit<FieldProps<string>, "label">): JSX.Element {
  const { name, value, onChange } = field;
  return (
    <>
      <TextField {...field} type="url" label={text.link} optional autocomplete="off" spellcheck={false} />
      <Checkbox
        name={`${name}-rooms`}
        label={text.fresh}
        hint={text.freshHint}
        value={hasRooms(value)}
        onChange={(isFresh) => onChange(isFresh ? withRoom(value) : withoutRoom(value))}
      />
      {hasRooms(value) && (
        <p class="small muted room-example">
          {text.example} <code>{value.replaceAll(ROOM_PLACEHOLDER, SAMPLE_ROOM)}</code>
        </p>
      )}
    </>
  );
}
