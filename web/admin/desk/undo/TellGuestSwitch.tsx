import type { JSX } from "preact";
import { undoText as text } from "./strings.ts";
import { areGuestsTold, tellGuests } from "./telling.ts";
import "./TellGuestSwitch.css";

/** One choice for the whole tab, however many of these show it. `UndoBar` says so for as long as it is off. */
export function TellGuestSwitch(): JSX.Element {
  return (
    <label class="tell-guest">
      <input
        type="checkbox"
        checked={areGuestsTold.value}
        onChange={(event) => tellGuests(event.currentTarget.checked)}
      />
      {text.tell}
    </label>
  );
}
