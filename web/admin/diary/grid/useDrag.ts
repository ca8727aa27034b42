import { useRef } from "preact/hooks";
import { busySpansOf } from "../../../../domain/diary/pause.ts";
import type { Block } from "../../../../domain/diary/routes.ts";
import type { Piece } from "../blocks/pieces.ts";
import type { Column } from "../columns.ts";
import { ROW_MS } from "../layout.ts";
import {
  canEnter,
  type Move,
  onDate,
  snapped,
  startingAt,
  startsFor,
  type Target,
  tightStarts,
} from "../move/target.ts";
import type { Moving } from "../move/useMoving.ts";
import { followPointer, type Point } from "./gesture.ts";
import { instantAtY } from "./pointing.ts";

/** How long a booking rests on a day or a name in the toolbar before the diary turns to it. */
const TURN_MS = 500;
const SCROLL_EVERY_MS = 30;
const SCROLL_EDGE_PX = 28;

interface Scene {
  moving: Moving;
  columns: Column[];
}

export const placeOf = ({ fromMs, toMs }: Block, { lane, day }: Column): Target => ({
  lane,
  date: day.date,
  fromMs,
  toMs,
});

/** The links of the toolbar say with `data-date` or `data-lane` where they lead. */
function onLink({ dataset }: HTMLElement, { from, to }: Move, { moving: { calendar } }: Scene): Target {
  const sameTime = { ...onDate(from, to.date, calendar.timezone), lane: to.lane };
  if (dataset.date) return onDate(sameTime, dataset.date, calendar.timezone);
  const lane = calendar.lanes.find(({ key }) => key === dataset.lane);
  return lane && canEnter(from.lane, lane) ? { ...sameTime, lane } : from;
}

function inColumn(column: Column, instantMs: number, { block, from }: Move, { moving }: Scene): Target {
  const { lane, day, frame } = column;
  if (!canEnter(from.lane, lane)) return from;
  const sameTime = { ...onDate(from, day.date, moving.calendar.timezone), lane };
  const tight = tightStarts(block, startsFor(moving.fits.get(day.date) ?? [], block, lane));
  const fromMs = snapped(instantMs, [sameTime.fromMs, ...tight]);
  return startingAt(sameTime, Math.min(fromMs, frame.toMs - ROW_MS));
}

function stretched({ day }: Column, instantMs: number, { from }: Move): Target {
  const toMs = snapped(instantMs, [
    from.toMs,
    ...[...day.blocks.flatMap(busySpansOf), ...day.closures].map(({ fromMs }) => fromMs),
  ]);
  return { ...from, toMs: Math.max(toMs, from.fromMs + ROW_MS) };
}

function scrollTowards({ x, y }: Point): boolean {
  const scroller = document.querySelector(".diary-timeline");
  if (!scroller) return false;
  const { left, right, top, bottom } = scroller.getBoundingClientRect();
  if (x < left || x > right || y < top || y > bottom) return false;
  const pull = (at: number, low: number, high: number): number =>
    Number(at > high - SCROLL_EDGE_PX) - Number(at < low + 2 * SCROLL_EDGE_PX);
  const [across, down] = [pull(x, left, right), pull(y, top, bottom)];
  scroller.scrollBy(8 * across, 8 * down);
  return across !== 0 || down !== 0;
}

/** Returns what a block does when a pointer goes down on it. */
export function useDrag(scene: Scene): (down: PointerEvent, piece: Piece, column: Column) => void {
  const latest = useRef(scene);
  latest.current = scene;

  return (down, piece, home) => {
    const { block } = piece;
    const card = down.currentTarget as HTMLElement;
    const homeTrack = card.parentElement ?? card;
    if (down.button !== 0 || !down.isPrimary) return;
    const isResizing = (down.target as Element).matches(".diary-grip");
    const box = card.getBoundingClientRect();
    const gripPx = down.clientY - (isResizing ? box.bottom : box.top);
    // What began the evening before is held by the part that shows, and what has a pause by either half.
    const hiddenMs = Math.max(piece.fromMs, home.frame.fromMs) - block.fromMs;
    let point: Point | undefined;
    let link: HTMLElement | null | undefined;
    let turning: ReturnType<typeof setTimeout> | undefined;
    let scrolling: ReturnType<typeof setInterval> | undefined;

    function restOn(next: typeof link): void {
      if (next === link) return;
      link?.removeAttribute("data-aimed");
      next?.setAttribute("data-aimed", "");
      link = next;
      clearTimeout(turning);
      if (next) turning = setTimeout(turn, TURN_MS);
    }

    function turn(): void {
      const { moving } = latest.current;
      const move = moving.current();
      if (move) moving.reveal(move.to);
    }

    function targetAt({ x, y }: Point, move: Move): Target {
      if (isResizing) return stretched(home, instantAtY(homeTrack, y - gripPx, home.frame), move);
      const under = document.elementFromPoint(x, y);
      const over = under?.closest<HTMLElement>(".diary-toolbar :is([data-date], [data-lane])");
      const isResting = over === link;
      restOn(over);
      // An arrow leads further once the diary has turned, which must not carry the booking along unseen.
      if (over) return isResting ? move.to : onLink(over, move, latest.current);
      const section = under?.closest<HTMLElement>(".diary-column");
      const column = latest.current.columns.find(({ key }) => key === section?.dataset.column);
      const track = section?.querySelector(".diary-track");
      // Away from the diary, letting go changes nothing.
      if (!column || !track) return move.from;
      return inColumn(column, instantAtY(track, y - gripPx, column.frame) - hiddenMs, move, latest.current);
    }

    function aimAt(at: Point): void {
      const { moving } = latest.current;
      const move = moving.current();
      if (move) moving.aim(targetAt(at, move));
    }

    followPointer(down, {
      start() {
        latest.current.moving.pickUp(block, placeOf(block, home), "pointer", down.shiftKey);
        scrolling = setInterval(() => point && scrollTowards(point) && aimAt(point), SCROLL_EVERY_MS);
      },
      move(next) {
        point = next;
        aimAt(next);
      },
      end(isDropped) {
        clearInterval(scrolling);
        restOn(null);
        const { drop, putBack } = latest.current.moving;
        (isDropped ? drop : putBack)();
      },
    });
  };
}
