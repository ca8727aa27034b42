import type { JSX } from "preact";
import type { CalendarView } from "../../../../domain/diary/routes.ts";
import { dateIn } from "../../../language/format.ts";
import { BookingPanel } from "../../booking/panel/BookingPanel.tsx";
import { EarlierGuests } from "../../day-replay/EarlierGuests.tsx";
import { SinceLastLooked } from "../../day-replay/SinceLastLooked.tsx";
import { useIsShown } from "../../desk/useIsShown.ts";
import { AbsencePanel } from "../../disruptions/AbsencePanel.tsx";
import { TimeOffDetails } from "../../disruptions/TimeOffDetails.tsx";
import type { Opened, Position } from "../address.ts";
import { isOpened } from "../drawing.ts";
import { blocksIn } from "../overlay.ts";
import type { DiaryAddress } from "../useDiaryAddress.ts";
import { partsOf, visitsIn } from "../visits.ts";
import { ClassPanel } from "./ClassPanel.tsx";
import { GapPanel } from "./GapPanel.tsx";
import { SearchPanel } from "./SearchPanel.tsx";
import { SidePanel } from "./SidePanel.tsx";

interface Props extends Pick<DiaryAddress, "open"> {
  opened: Opened;
  calendar: CalendarView;
}

function Content({ opened, calendar, open: openNow }: Props): JSX.Element {
  const isShown = useIsShown();
  // An answer that comes after staff have gone on must not close what they have opened since, or bring them back.
  const open: Props["open"] = (...next) => {
    if (isShown()) openNow(...next);
  };
  const zone = calendar.timezone;
  const close = (): void => open();
  function turningTo(start: string | number | undefined): Partial<Position> {
    const date = start === undefined ? calendar.date : dateIn(start, zone);
    return calendar.dates.includes(date) ? {} : { date };
  }
  const openBooking = (reference: string, startsAtMs?: number): void =>
    open({ kind: "booking", reference }, turningTo(startsAtMs));
  const showBooked = (startsAt: string): void => open(undefined, turningTo(startsAt));
  switch (opened.kind) {
    case "booking": {
      const block = blocksIn(calendar).find((each) => isOpened(each, opened));
      const parts = block ? [block, ...partsOf(block, visitsIn(calendar))] : [];
      return (
        <BookingPanel
          misfit={parts.find(({ misfit }) => misfit)?.misfit}
          reference={opened.reference}
          zone={zone}
          onClose={close}
          onOpen={openBooking}
        >
          <EarlierGuests of={opened.reference} zone={zone} onOpen={openBooking} />
        </BookingPanel>
      );
    }
    case "class":
      return <ClassPanel sitting={opened} calendar={calendar} onOpen={openBooking} />;
    case "gap":
      return <GapPanel gap={opened} zone={zone} open={open} onBooked={showBooked} onOpen={openBooking} />;
    case "closure":
      return <TimeOffDetails id={opened.id} zone={zone} onDone={close} onClose={close} />;
    case "absence":
      return <AbsencePanel resource={opened.resource} date={opened.date} zone={zone} onClose={close} />;
    case "search":
      return <SearchPanel q={opened.q} zone={zone} onOpen={openBooking} />;
    case "since":
      return <SinceLastLooked zone={zone} onOpen={openBooking} onClose={close} />;
  }
}

/** Each thing that is opened starts afresh, so that nothing typed for one is left for the next. */
export function Beside(props: Props): JSX.Element {
  return (
    <SidePanel key={JSON.stringify(props.opened)} onClose={() => props.open()}>
      <Content {...props} />
    </SidePanel>
  );
}
