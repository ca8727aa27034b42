import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isoOf } from "../../../../domain/core/time/days.ts";
import { api, type Body } from "../../../api/client.ts";
import type { CommandResult } from "./task.ts";
import type { Reach } from "./visit.ts";

const MOVE = "POST /api/admin/bookings/:reference/reschedule";

/** The parts go end to end from the start. Each person is named, so the answer is those people or a refusal. */
export function moveVisit(
  { reference, scope }: Reach,
  startsAtMs: number,
  parts: Body<typeof MOVE>["parts"],
  more: Pick<Body<typeof MOVE>, "notify" | "service">,
): Promise<CommandResult> {
  const body = { startsAt: isoOf(startsAtMs), scope, parts, offGrid: true, ...more } as const;
  return api(MOVE, { params: { reference }, body });
}

/** Nothing lies between them. */
export const isUnbroken = (parts: readonly { fromMs: number; toMs: number }[]): boolean =>
  parts.every((part, index) => index === 0 || parts[index - 1]?.toMs === part.fromMs);

export const spanOf = ({ startsAt, endsAt }: BookingView): { fromMs: number; toMs: number } => ({
  fromMs: Date.parse(startsAt),
  toMs: Date.parse(endsAt),
});
