import type { JSX } from "preact";
import { isLive } from "../../../domain/booking/state/vocabulary.ts";
import { isoOf } from "../../../domain/core/time/days.ts";
import type { StandingView, StayView } from "../../../domain/day-replay/routes.ts";
import type { Slot } from "../../../domain/day-replay/stays.ts";
import { api } from "../../api/client.ts";
import { dateIn, formatDateTime } from "../../language/format.ts";
import { common } from "../../language/strings.ts";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { Byline } from "../desk/replay/Byline.tsx";
import { trail } from "../desk/replay/strings.ts";
import { StaleNotice } from "../desk/StaleNotice.tsx";
import { MarkedRow } from "./ChangeRow.tsx";
import { PanelHeading } from "./PanelHeading.tsx";
import { replayText } from "./strings.ts";
import { keyOf, nameOf, placeOf, type Setting, tell } from "./wording.ts";

const text = replayText.slot;

export interface SlotHistoryProps extends Slot {
  zone: string;
  /** `startsAtMs` is where the booking lies now. */
  onOpen: (reference: string, startsAtMs: number) => void;
  onClose: () => void;
}

function standingOf(booking: StandingView, setting: Setting): string {
  if (isLive(booking.status)) return placeOf(booking, setting);
  return booking.isNoShow ? trail.kinds.noShow : common.statuses[booking.status];
}

function StayRow({ stay, setting, onOpen }: { stay: StayView; setting: Setting; onOpen: () => void }): JSX.Element {
  const { left, present } = stay;
  const told = tell(left ?? stay.came, setting);
  const now = standingOf(present, setting);
  return (
    <MarkedRow look={left ? told.look : ["good", "check"]} onClick={onOpen}>
      <span>
        <strong>{nameOf(left?.before ?? present)}</strong> · {left ? told.title : text.stillHere}
      </span>{" "}
      <span>{left ? told.detail : now}</span>{" "}
      <Byline actor={left ? told.actor : `${told.title} · ${told.actor}`} moment={told.moment} />{" "}
      {left && now !== standingOf(left.after, setting) && <strong>{text.present(now)}</strong>}
    </MarkedRow>
  );
}

/** Who has had one time of a person, room or service, and where each of them went. */
export function SlotHistory({ atMs, zone, staff, resource, service, onOpen }: SlotHistoryProps): JSX.Element {
  const load = useLiveLoad(
    (signal) => api("GET /api/admin/day/slot", { query: { at: isoOf(atMs), staff, resource, service }, signal }),
    [atMs, staff, resource, service],
  );
  const setting = { zone, date: dateIn(atMs, zone) };
  const person = staff && load.data?.stays[0]?.came.after.staffName;
  return (
    <div class="stack">
      <PanelHeading title={text.title} hint={[formatDateTime(atMs, zone), person].filter(Boolean).join(" · ")} />
      <StaleNotice load={load} />
      <Loaded load={load}>
        {({ stays, isComplete }) =>
          stays.length === 0 ? (
            <Empty>{text.none}</Empty>
          ) : (
            <>
              <ol class="change-list" aria-label={text.title}>
                {stays.map((stay) => (
                  <StayRow
                    key={keyOf(stay.came)}
                    stay={stay}
                    setting={setting}
                    onOpen={() => onOpen(stay.came.reference, Date.parse(stay.present.startsAt))}
                  />
                ))}
              </ol>
              {!isComplete && <p class="muted small">{text.incomplete}</p>}
            </>
          )
        }
      </Loaded>
    </div>
  );
}
