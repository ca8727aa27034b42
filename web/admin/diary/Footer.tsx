import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ZoneField } from "../../ui/schedule/ZoneField.tsx";
import { TellGuestSwitch } from "../desk/undo/TellGuestSwitch.tsx";
import { MarkBadge } from "./blocks/BlockCard.tsx";
import { tintOf } from "./blocks/colours.ts";
import type { MarkKind } from "./blocks/marks.ts";
import { isWeek } from "./columns.ts";
import { MOVE_HINT_ID } from "./grid/Track.tsx";
import type { Moving } from "./move/useMoving.ts";
import { movingWords } from "./move/wording.ts";
import { blocksIn } from "./overlay.ts";
import { diary as text } from "./strings.ts";
import "./Footer.css";

interface Props {
  moving: Moving;
  /** False on a phone, and in the past. */
  canMove: boolean;
  onZone: (zone: string) => void;
}

function Key({ moving: { calendar }, canMove, onZone }: Props): JSX.Element {
  const drawn = new Set(blocksIn(calendar).map(({ service }) => service));
  const services = calendar.services.filter(({ slug }) => drawn.has(slug));
  return (
    <div class="diary-key card">
      {services.length > 0 && (
        <ul class="plain-list" aria-label={text.key.services}>
          {services.map(({ slug, name, colour }) => (
            <li key={slug}>
              <span class="diary-swatch diary-tinted" style={tintOf(colour)} />
              {name}
            </li>
          ))}
        </ul>
      )}
      <ul class="plain-list" aria-label={text.key.marks}>
        {Object.entries(text.marks).map(([kind, words]) => (
          <li key={kind}>
            <MarkBadge kind={kind as MarkKind} words={words} />
          </li>
        ))}
      </ul>
      {canMove && (
        <ul class="plain-list diary-keys" aria-label={text.key.keyboard}>
          {text.key.keys.map(([keys, effect]) => (
            <li key={keys}>
              <kbd>{keys}</kbd> {effect}
            </li>
          ))}
        </ul>
      )}
      <ZoneField zone={calendar.timezone} serviceZone={calendar.homeTimezone} onChange={onZone} />
    </div>
  );
}

function hintOf({ move, calendar }: Moving): string {
  if (!move) return matchMedia("(pointer: coarse)").matches ? text.move.touchHint : text.move.hint;
  if (move.by === "pointer" && move.parts && move.parts.length > 1) return text.move.visitHint;
  return (move.by === "keys" ? text.move.keysHint : text.move.dragHint)[isWeek(calendar) ? "week" : "day"];
}

/** How to move a booking, whether guests are told, and what the colours and marks mean. */
export function Footer(props: Props): JSX.Element {
  const { moving, canMove } = props;
  const { move, verdict, outcome, calendar } = moving;
  const [isKeyOpen, setKeyOpen] = useState(false);
  const status = move ? movingWords(move, verdict, calendar.timezone) : !outcome?.isRefusal && outcome?.words;
  function closeKey(event: KeyboardEvent): void {
    if (event.key !== "Escape" || !isKeyOpen) return;
    event.preventDefault();
    setKeyOpen(false);
    (event.currentTarget as Element).querySelector("summary")?.focus();
  }
  return (
    <div class="diary-footer">
      <p class="visually-hidden" role="status">
        {status}
      </p>
      <p
        id={MOVE_HINT_ID}
        class="diary-hint"
        aria-live={move?.by === "keys" ? "polite" : "off"}
        data-active={move !== undefined}
      >
        {canMove && hintOf(moving)}
      </p>
      <TellGuestSwitch />
      <details open={isKeyOpen} onToggle={({ currentTarget }) => setKeyOpen(currentTarget.open)} onKeyDown={closeKey}>
        <summary>{text.key.title}</summary>
        {isKeyOpen && <Key {...props} />}
      </details>
    </div>
  );
}
