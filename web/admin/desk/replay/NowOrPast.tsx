import type { ComponentChildren, JSX } from "preact";
import { Button } from "../../../ui/Button.tsx";
import { trail } from "./strings.ts";
import "./NowOrPast.css";

interface Props {
  isPast: boolean;
  onNow: () => void;
  children: ComponentChildren;
}

/** A record's buttons, which give way to the way back while replay is in the past. */
export function NowOrPast({ isPast, onNow, children }: Props): JSX.Element {
  return (
    <div class="action-bar" data-past={isPast}>
      <div class="actions-now">{children}</div>
      <div class="actions-past">
        <p>{trail.past}</p>
        <Button onClick={onNow}>{trail.toNow}</Button>
      </div>
    </div>
  );
}
