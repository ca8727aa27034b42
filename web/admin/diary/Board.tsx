import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Block, CalendarView, Lane } from "../../../domain/diary/routes.ts";
import { formatDay } from "../../language/format.ts";
import { Empty, Notice } from "../../ui/states.tsx";
import { calendarAddress, type Position } from "./address.ts";
import { DayList } from "./DayList.tsx";
import { GuestList } from "./GuestList.tsx";
import { calendar as text } from "./strings.ts";
import { type Column, Legend, Timeline } from "./Timeline.tsx";
import { WeekOverview } from "./WeekOverview.tsx";

const narrowScreen = matchMedia("(max-width: 40rem)");
const isNarrow = signal(narrowScreen.matches);
narrowScreen.addEventListener("change", ({ matches }) => {
  isNarrow.value = matches;
});

const blocksIn = (lane: Lane): Block[] => lane.days.flatMap((day) => day.blocks);

const dayColumns = (lanes: Lane[], position: Position): Column[] =>
  lanes.flatMap((lane) => {
    const href = calendarAddress({ ...position, view: "week", lane: lane.key });
    return lane.days.map((day) => ({ lane, day, title: lane.name, href }));
  });

const weekColumns = (lane: Lane, position: Position): Column[] =>
  lane.days.map((day) => ({
    lane,
    day,
    title: text.dayTitle(formatDay(day.date, { weekday: "short" }), Number(day.date.slice(8))),
    href: calendarAddress({ ...position, view: "day", date: day.date }),
  }));

/** A day shows every lane. A week shows how full each is, and draws one. */
export function Board({ calendar, position }: { calendar: CalendarView; position: Position }): JSX.Element {
  const { lanes, timezone: zone } = calendar;
  const [opened, setOpened] = useState<Block>();
  const [firstBooked] = useState(() => lanes.find((lane) => blocksIn(lane).length > 0)?.key);
  const chosen = lanes.find(({ key }) => key === (position.lane ?? firstBooked)) ?? lanes[0];
  if (!chosen) return <Empty>{text.noLanes[position.by]}</Empty>;

  const isWeek = position.view === "week";
  const columns = isWeek ? weekColumns(chosen, position) : dayColumns(lanes, position);
  const listed = opened && (lanes.flatMap(blocksIn).find(({ key }) => key === opened.key) ?? opened);
  return (
    <>
      {!calendar.isComplete && <Notice tone="warn">{text.cut}</Notice>}
      {isWeek && <WeekOverview calendar={calendar} position={position} chosen={chosen} />}
      {isWeek && <h2>{chosen.name}</h2>}
      {isNarrow.value ? (
        columns.map((column) => <DayList key={column.href} column={column} zone={zone} onGuests={setOpened} />)
      ) : (
        <>
          <Timeline columns={columns} zone={zone} onGuests={setOpened} />
          <Legend />
        </>
      )}
      {listed && <GuestList block={listed} zone={zone} onClose={() => setOpened(undefined)} />}
    </>
  );
}
