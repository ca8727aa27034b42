import { isoOf } from "../../../../domain/core/time/days.ts";
import { minutesOf } from "../../../../domain/diary/openings.ts";
import type { Block } from "../../../../domain/diary/routes.ts";
import { api } from "../../../api/client.ts";
import type { BookingRecord } from "../../booking/parts/load-record.ts";
import { isUnbroken, moveVisit, spanOf } from "../../booking/parts/move-visit.ts";
import type { CommandResult } from "../../booking/parts/task.ts";
import { changedMeanwhile, unlessMoved } from "../../booking/parts/unless-moved.ts";
import { partsInHand, reachOf } from "../../booking/parts/visit.ts";
import { telling } from "../../desk/undo/telling.ts";
import { diary } from "../strings.ts";
import { landingsOf, lengthOf, liftedIn, type Move, staffAt } from "./target.ts";

const seenAs = ({ key, service, staff, fromMs, toMs }: Block) => ({
  reference: key,
  service,
  staff,
  startsAt: isoOf(fromMs),
  endsAt: isoOf(toMs),
});

/** The ledger's parts are what moves, since the diary may not be showing them all. */
async function send(move: Move, record: BookingRecord): Promise<CommandResult> {
  const { booking } = record;
  const { block, to } = move;
  const isAsLong = lengthOf(to) === lengthOf(block);
  const durationMinutes = isAsLong ? undefined : Math.max(1, minutesOf(to) - (booking.extraMinutes ?? 0));
  const parts = (move.parts ? partsInHand(record) : []).map((part) => ({
    ...spanOf(part),
    key: part.reference,
    staff: part.staff,
  }));
  if (parts.length > 1 && isUnbroken(parts)) {
    const landed = landingsOf(parts, move);
    const wanted = landed.map(({ key, staff }) => ({
      reference: key,
      staff: staff ?? undefined,
      ...(key === block.key && { durationMinutes }),
    }));
    return moveVisit(reachOf(record), landed[0]?.fromMs ?? to.fromMs, wanted, telling());
  }
  if (liftedIn(move).length > 1) return changedMeanwhile(diary.move.isApart);
  // The person is always named, so the answer is that person or a refusal.
  const place = { startsAt: isoOf(to.fromMs), durationMinutes, staff: staffAt(block, to.lane) ?? undefined };
  const body = { ...place, offGrid: true, ...telling() };
  return api("POST /api/admin/bookings/:reference/reschedule", { params: { reference: block.key }, body });
}

export const sendMove = (move: Move): Promise<CommandResult> =>
  unlessMoved([seenAs(move.block), ...(move.parts ?? []).map(seenAs)], (record) => send(move, record));
