import type { JSX } from "preact";
import type { Slot } from "../../../domain/day-replay/stays.ts";
import { BEFORE_TIME, formatShortDate, formatTime, formatTimeRange } from "../../language/format.ts";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { StaleNotice } from "../desk/StaleNotice.tsx";
import { PanelHeading } from "./PanelHeading.tsx";
import { loadStays, type Opening, Stays } from "./Stays.tsx";
import { replayText } from "./strings.ts";

const text = replayText.slot;

/** Who has had one time of a person, room or service, and where each of them went. */
export function SlotHistory({ zone, onOpen, ...slot }: Slot & Opening & { onClose: () => void }): JSX.Element {
  const { atMs, untilMs, staff, resource, service } = slot;
  const load = useLiveLoad((signal) => loadStays(slot, signal), [atMs, untilMs, staff, resource, service]);
  const time = untilMs === undefined ? formatTime(atMs, zone) : formatTimeRange(atMs, untilMs, zone);
  const person = staff && load.data?.stays[0]?.came.after.staffName;
  const hint = [`${formatShortDate(atMs, zone)}${BEFORE_TIME}${time}`, person].filter(Boolean).join(" · ");
  return (
    <div class="stack">
      <PanelHeading title={text.title} hint={hint} />
      <StaleNotice load={load} />
      <Loaded load={load}>
        {(past) =>
          past.stays.length === 0 ? (
            <Empty>{text.none}</Empty>
          ) : (
            <Stays {...past} atMs={atMs} zone={zone} onOpen={onOpen} />
          )
        }
      </Loaded>
    </div>
  );
}
