import { useEffect } from "preact/hooks";
import { member } from "../../staff/session.ts";
import { navigate, url } from "../../ui/router.tsx";
import { EVERY_LANE, type Look, type Opened, type Position, queryOf, readOpened, readPosition } from "./address.ts";

export interface DiaryAddress {
  position: Position;
  opened: Opened | undefined;
  /** The lane of the person whom this login is linked to, or `EVERY_LANE`. */
  ownLane: string;
  /** Where a link leads that changes this much. */
  hrefOf: (change: Partial<Position>) => string;
  /** Adds nothing to the history. */
  turnTo: (change: Partial<Position>) => void;
  /** With nothing, closes the panel. */
  open: (opened?: Opened, change?: Partial<Position>) => void;
}

/** `/admin` shows the diary too, but there a `date` is a released link to the list. */
const DIARY_PATH = "/admin/calendar";

/** Colleagues share the desk's browser, and each keeps their own look. */
const storageKey = (): string => `diary-look ${member.peek()?.id ?? ""}`;

function usualLook(ownLane: string): Look {
  const first: Look = { view: "day", by: "person", lane: ownLane };
  try {
    const { view, by, lane } = readPosition(new URLSearchParams(localStorage.getItem(storageKey()) ?? ""), first);
    // A look at a colleague's day does not become one's own.
    const isColleague = ownLane !== EVERY_LANE && lane.startsWith("staff.");
    return { view, by, lane: isColleague ? ownLane : lane };
  } catch {
    return first;
  }
}

function keepLook(look: Look): void {
  try {
    localStorage.setItem(storageKey(), queryOf(look));
  } catch {
    // Where storage is blocked, the diary opens as it did the first time.
  }
}

export function useDiaryAddress(): DiaryAddress {
  const { searchParams } = url.value;
  const person = member.value?.person;
  const ownLane = person ? `staff.${person}` : EVERY_LANE;
  // Kept with the history's entry, so that Back to an address without a look shows what it showed before.
  const visit = `${storageKey()} ${performance.timeOrigin}`;
  const usual: Look = history.state?.[visit] ?? usualLook(ownLane);
  const position = readPosition(searchParams, usual);
  const opened = readOpened(searchParams);
  const { view, by, lane } = position;
  const isChosen = searchParams.has("view");

  useEffect(() => {
    if (isChosen) keepLook({ view, by, lane });
    else history.replaceState({ [visit]: usual }, "");
  }, [url.value]);

  // A gap or a closure belongs to the day on which it was opened; a booking, a search and the feed do not.
  const lasting = opened && ["booking", "search", "since"].includes(opened.kind) ? opened : undefined;
  const hrefOf = (change: Partial<Position>): string => DIARY_PATH + queryOf({ ...position, ...change }, lasting);
  return {
    position,
    opened,
    ownLane,
    hrefOf,
    turnTo: (change) => navigate(hrefOf(change), { replace: true }),
    open(next, change) {
      const { scrollY } = window;
      navigate(DIARY_PATH + queryOf({ ...position, ...change }, next));
      scrollTo(0, scrollY);
    },
  };
}
