// One type of event can be several things to the desk: a `rescheduled` is a move, a new service or a new length.
import type { EventType } from "../../../../domain/booking/state/vocabulary.ts";
import type { StandingView } from "../../../../domain/day-replay/routes.ts";
import { LOOKS, UNDONE } from "./looks.ts";
import type { Look } from "./stop.ts";
import { trail } from "./strings.ts";

export interface Kind {
  title: string;
  look: Look;
}

const { kinds } = trail;

function kindOfMove(before: StandingView, after: StandingView): Kind | null {
  if (before.service !== after.service) return { title: kinds.newService, look: ["accent", "swap"] };
  if (before.startsAt !== after.startsAt) return null;
  if (before.staff !== after.staff) return { title: kinds.newPerson, look: LOOKS.assigned };
  return before.endsAt === after.endsAt ? null : { title: kinds.newLength, look: ["accent", "stretch"] };
}

function specialKindOf(type: EventType, before: StandingView | undefined, after: StandingView): Kind | null {
  if (type === "rescheduled" && before) return kindOfMove(before, after);
  if (type === "expired" && after.isNoShow) return { title: kinds.noShow, look: ["danger", "absent"] };
  const title = trail.early[after.stage][type];
  if (!title) return null;
  return { title, look: type === "created" ? ["accent", after.stage === "line" ? "queue" : "clock"] : LOOKS[type] };
}

/** An undo is written as the opposite event, but it is the slip that it is named after. */
function titleOfUndo(type: EventType, before: StandingView | undefined): string {
  if (type === "cancelled") return kinds.bookingUndone;
  if (type === "rescheduled" || type === "assigned") return kinds.moveUndone;
  if (type === "reinstated" && before?.isNoShow) return kinds.noShowUndone;
  return type === "reinstated" && before?.status === "cancelled" ? kinds.cancellationUndone : trail.events[type];
}

export function kindOf(
  { type, isUndo }: { type: EventType; isUndo?: boolean },
  before: StandingView | undefined,
  after: StandingView,
): Kind {
  if (isUndo) return { title: titleOfUndo(type, before), look: UNDONE };
  return specialKindOf(type, before, after) ?? { title: trail.events[type], look: LOOKS[type] };
}
