import type { JSX } from "preact";
import { isLive } from "../../../domain/booking/state/vocabulary.ts";
import { isoOf } from "../../../domain/core/time/days.ts";
import type { StandingView, StayView } from "../../../domain/day-replay/routes.ts";
import type { Slot } from "../../../domain/day-replay/stays.ts";
import { type Answer, api, type Result } from "../../api/client.ts";
import { dateIn } from "../../language/format.ts";
import { common } from "../../language/strings.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { Byline } from "../desk/replay/Byline.tsx";
import { trail } from "../desk/replay/strings.ts";
import { MarkedRow } from "./ChangeRow.tsx";
import { replayText } from "./strings.ts";
import { keyOf, placeOf, type Setting, tell } from "./wording.ts";

const text = replayText.slot;

export type SlotPast = Answer<"GET /api/admin/day/slot">;

export interface Opening {
  zone: string;
  /** `startsAtMs` is where the booking lies now. */
  onOpen: (reference: string, startsAtMs: number) => void;
}

export function loadStays(
  { atMs, untilMs, staff, resource, service }: Slot,
  signal: AbortSignal,
): Promise<Result<SlotPast>> {
  const until = untilMs === undefined ? undefined : isoOf(untilMs);
  return api("GET /api/admin/day/slot", { query: { at: isoOf(atMs), until, staff, resource, service }, signal });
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
      {left && now !== standingOf(left.after, setting) && <span class="change-sequel">{text.present(now)}</span>}
    </MarkedRow>
  );
}

/** Each guest who has had a slot, and where they went. */
export function Stays({ stays, isComplete, atMs, zone, onOpen }: SlotPast & Opening & { atMs: number }): JSX.Element {
  const setting = { zone, date: dateIn(atMs, zone) };
  return (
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
  );
}
