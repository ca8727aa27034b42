import { useRef, useState } from "preact/hooks";
import { isoOf } from "../../../../domain/core/time/days.ts";
import { minutesOf } from "../../../../domain/diary/openings.ts";
import type { Block, CalendarView } from "../../../../domain/diary/routes.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { api } from "../../../api/client.ts";
import { isInDoubt } from "../../../api/result.ts";
import { isUnbroken } from "../../booking/parts/move-visit.ts";
import { refreshLiveViews } from "../../desk/live.ts";
import { rememberWhole } from "../../desk/remember-whole.ts";
import { offerBookingUndo, reportFailure, underWay } from "../../desk/undo/undo.ts";
import { useIsShown } from "../../desk/useIsShown.ts";
import { redrawn } from "../overlay.ts";
import { diary } from "../strings.ts";
import { partsOf, visitsIn } from "../visits.ts";
import { blockTitle } from "../wording.ts";
import { sendMove } from "./send.ts";
import { isSamePlace, landedIn, lengthOf, type Move, staffAt, type Target, type Verdict, verdictOn } from "./target.ts";
import { useFits } from "./useFits.ts";
import { movedWords } from "./wording.ts";

export interface Moving {
  /** The diary with the drops that the server has yet to answer. */
  calendar: CalendarView;
  move: Move | undefined;
  verdict: Verdict | undefined;
  /** By date. */
  fits: ReadonlyMap<string, Fit[]>;
  /** How the last move ended, unless it was made: then the undo bar says so. */
  outcome: { words: string; isRefusal: boolean } | undefined;
  dismiss: () => void;
  /** Events can come faster than the page is drawn, so their handlers ask this and not `move`. */
  current: () => Move | undefined;
  /** Its visit comes with it, unless `isAlone`. */
  pickUp: (block: Block, from: Target, by: Move["by"], isAlone: boolean) => void;
  aim: (to: Target) => void;
  /** Turns the diary to a place that it may not be showing. */
  reveal: (target: Target) => void;
  drop: () => void;
  putBack: () => void;
}

function withDrop(calendar: CalendarView, move: Move): CalendarView {
  const { from, to } = move;
  return landedIn(move).reduce((drawn, landed) => {
    const having = drawn.lanes
      .filter(({ days }) => days.some(({ blocks }) => blocks.some((each) => each.key === landed.key)))
      .map(({ key }) => (key === from.lane.key ? to.lane.key : key));
    const resourceNames = landed.resourceNames.map((name) => (name === from.lane.name ? to.lane.name : name));
    // The diary may have turned to a day that never had it.
    const laneKeys = landed.key === move.block.key ? [to.lane.key] : landed.staff ? [`staff.${landed.staff}`] : [];
    return redrawn(drawn, { ...landed, resourceNames, misfit: null }, [...laneKeys, ...having]);
  }, calendar);
}

/** A visit that staff have taken apart moves piece by piece. */
function partsToLift(block: Block, calendar: CalendarView): Block[] | undefined {
  if (!block.guest?.visit) return undefined;
  const parts = partsOf(block, visitsIn(calendar)).filter(({ guest }) => guest?.canMove);
  return isUnbroken(parts) ? parts : undefined;
}

/** A column shows its person's hours, and those of the service or a room may be shorter. */
async function isOutsideHours({ block, to }: Move, timezone: string): Promise<boolean> {
  const whose = { service: block.service, booking: block.key, staff: staffAt(block, to.lane) ?? undefined };
  const when = {
    date: to.date,
    timezone,
    startsAt: isoOf(to.fromMs),
    durationMinutes: lengthOf(to) === lengthOf(block) ? undefined : minutesOf(to),
  };
  const result = await api("GET /api/admin/fits", { query: { ...whose, ...when } });
  return result.ok && result.data.fits.some((fit) => fit.isOutsideHours);
}

/** One booking's way from being picked up, by pointer or by key, to the server's answer. */
export function useMoving(calendar: CalendarView, nowMs: number, reveal: Moving["reveal"]): Moving {
  const [move, setMove] = useState<Move>();
  const [dropped, setDropped] = useState<Move[]>([]);
  const [outcome, setOutcome] = useState<Moving["outcome"]>();
  const held = useRef<Move>(undefined);
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const zone = calendar.timezone;
  const fits = useFits(move, calendar);
  const drawn = dropped.reduce(withDrop, calendar);
  const latest = useRef({ reveal, drawn, fits });
  latest.current = { reveal, drawn, fits };
  const judge = (each: Move): Verdict | undefined =>
    verdictOn(each, latest.current.drawn, latest.current.fits.get(each.to.date), nowMs);

  // An answer that comes after staff have gone to another page must not bring them back.
  const isShown = useIsShown();

  function hold(next: Move | undefined): void {
    held.current = next;
    setMove(next);
  }

  function putBack(): void {
    const left = held.current;
    if (!left) return;
    hold(undefined);
    latest.current.reveal(left.from);
    setOutcome({ words: diary.move.left(blockTitle(left.block)), isRefusal: false });
  }

  async function commit(made: Move, verdict: Verdict | undefined): Promise<void> {
    const [result, isOutside] = await Promise.all([
      sendMove(made),
      verdict ? verdict === "outside" : isOutsideHours(made, zone),
    ]);
    if (result.ok) {
      await rememberWhole(result.data.booking);
      offerBookingUndo(result.data.booking, movedWords(made, isOutside, zone));
    } else {
      const say = isInDoubt(result) ? diary.move.inDoubt : diary.move.refused;
      const words = say(blockTitle(made.block), result.detail);
      if (isShown()) setOutcome({ words, isRefusal: true });
      else reportFailure(words);
      if (isShown() && !held.current) latest.current.reveal(made.from);
    }
    setDropped((all) => all.filter((each) => each !== made));
    refreshLiveViews();
  }

  function drop(): void {
    const made = held.current;
    if (!made || isSamePlace(made.from, made.to)) {
      putBack();
      return;
    }
    const verdict = judge(made);
    hold(undefined);
    setDropped((all) => [...all, made]);
    latest.current.reveal(made.to);
    // In the order of the drops, since one may make room for the next.
    queue.current = underWay(queue.current.then(() => commit(made, verdict)));
  }

  return {
    calendar: drawn,
    move,
    verdict: move && judge(move),
    fits,
    outcome,
    dismiss: () => setOutcome(undefined),
    current: () => held.current,
    pickUp(block, from, by, isAlone) {
      setOutcome(undefined);
      hold({ block, parts: isAlone ? undefined : partsToLift(block, latest.current.drawn), from, to: from, by });
    },
    aim(to) {
      if (held.current && !isSamePlace(held.current.to, to)) hold({ ...held.current, to });
    },
    reveal: (target) => latest.current.reveal(target),
    drop,
    putBack,
  };
}
