import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Slot } from "../../../domain/day-replay/stays.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { Loaded } from "../../ui/states.tsx";
import { Fold } from "../booking/parts/Fold.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { loadStays, type Opening, type SlotPast, Stays } from "./Stays.tsx";
import { replayText } from "./strings.ts";

const text = replayText.slot;

interface Props extends Opening {
  /** A slot, or the reference of the booking that has it. */
  of: Slot | string;
}

/** A booking's slot is its person's time or, if it has no person, its service's. */
async function slotOf(reference: string, signal: AbortSignal): Promise<Result<Slot>> {
  const record = await api("GET /api/admin/bookings/:reference", { params: { reference }, signal });
  if (!record.ok) return record;
  const { startsAt, endsAt, staff, service } = record.data.booking;
  return success({ atMs: Date.parse(startsAt), untilMs: Date.parse(endsAt), ...(staff ? { staff } : { service }) });
}

async function loadLeavers(of: Props["of"], signal: AbortSignal): Promise<Result<SlotPast & { atMs: number }>> {
  const slot = typeof of === "string" ? await slotOf(of, signal) : success(of);
  if (!slot.ok) return slot;
  const past = await loadStays(slot.data, signal);
  if (!past.ok) return past;
  const stays = past.data.stays.filter(({ left }) => left !== null && left.reference !== of);
  return success({ ...past.data, stays, atMs: slot.data.atMs });
}

function Leavers({ of, ...opening }: Props): JSX.Element {
  const load = useLiveLoad((signal) => loadLeavers(of, signal), [JSON.stringify(of)]);
  // The fold lies at the foot of a long panel, so its answer would otherwise be out of sight.
  const answer = useRef<HTMLDivElement>(null);
  useEffect(() => answer.current?.scrollIntoView({ block: "nearest" }), [load.data === undefined]);
  return (
    <div ref={answer}>
      <Loaded load={load}>
        {(past) =>
          past.stays.length === 0 ? <p class="muted small">{text.nobodyElse}</p> : <Stays {...past} {...opening} />
        }
      </Loaded>
    </div>
  );
}

/** For a time that is taken again: who left it. Nothing is read until it is unfolded. */
export const EarlierGuests = (props: Props): JSX.Element => (
  <Fold title={text.before}>
    <Leavers {...props} />
  </Fold>
);
