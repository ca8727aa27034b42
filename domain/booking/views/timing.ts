import { isoOf } from "../../core/time/days.ts";
import { pauseOf } from "../../schedule/pause.ts";
import type { Place } from "../../schedule/placement.ts";
import type { BookingView } from "../schemas/answers.ts";

export function viewTiming(place: Place): Pick<BookingView, "extraMinutes" | "pause"> {
  const { extraMinutes } = place;
  const pause = pauseOf(place);
  return {
    ...(extraMinutes && { extraMinutes }),
    pause: pause ? { startsAt: isoOf(pause.fromMs), endsAt: isoOf(pause.toMs) } : null,
  };
}
