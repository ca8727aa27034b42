import { useLayoutEffect, useRef } from "preact/hooks";
import { wallTimeOf } from "../../../../domain/core/time/zones.ts";
import { type Column, isWeek } from "../columns.ts";
import { atTypedTime, pressed } from "../move/keys.ts";
import { startsFor } from "../move/target.ts";
import type { Moving } from "../move/useMoving.ts";

/** Digits that follow each other this closely are one time. */
const TYPING_MS = 1500;

/** While a booking is held by keyboard, the keys are its own. They are heard on the window, since its block may leave the page. */
export function useMoveKeys(moving: Moving, columns: Column[]): void {
  const latest = useRef({ moving, columns });
  latest.current = { moving, columns };
  /** The block that should have the focus, for as long as nothing else is given it. */
  const followed = useRef<string>(undefined);

  useLayoutEffect(() => {
    let typed = { digits: "", atMs: 0 };

    function onKey(event: KeyboardEvent): void {
      const { moving, columns } = latest.current;
      const move = moving.current();
      if (move?.by !== "keys" || event.ctrlKey || event.metaKey) return;
      const { key, timeStamp } = event;
      const { calendar, fits } = moving;
      const zone = calendar.timezone;
      followed.current = move.block.key;
      if (key === "Tab") moving.putBack();

      const isDigit = /^\d$/.test(key);
      const before = timeStamp - typed.atMs < TYPING_MS && typed.digits.length < 4 ? typed.digits : "";
      if (key !== ":" && key !== "Shift") typed = { digits: isDigit ? before + key : "", atMs: timeStamp };
      const firstHour = Math.floor(wallTimeOf(zone, columns[0]?.frame.fromMs ?? 0).minute / 60);
      const starts = startsFor(fits.get(move.to.date) ?? [], move.block, move.to.lane);
      const to = isDigit
        ? atTypedTime(move.to, typed.digits, zone, firstHour)
        : pressed(move, event, { zone, isWeek: isWeek(calendar), lanes: calendar.lanes, starts });
      if (to) {
        moving.aim(to);
        moving.reveal(to);
      } else if (key === "Enter") moving.drop();
      else if (key === "Escape") moving.putBack();
      else if (key !== " ") return;
      event.preventDefault();
      event.stopPropagation();
    }

    function onPointer(): void {
      followed.current = undefined;
      if (latest.current.moving.current()?.by === "keys") latest.current.moving.putBack();
    }

    function onFocus({ target }: FocusEvent): void {
      if ((target as HTMLElement).dataset?.key !== followed.current) followed.current = undefined;
    }

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("keydown", onKey, options);
    addEventListener("pointerdown", onPointer, options);
    addEventListener("focusin", onFocus, options);
    return () => listening.abort();
  }, []);

  // A block that is drawn in another column is another element.
  useLayoutEffect(() => {
    if (!followed.current || document.activeElement !== document.body) return;
    document.querySelector<HTMLElement>(`.diary-block[data-key="${followed.current}"]`)?.focus();
  });
}
