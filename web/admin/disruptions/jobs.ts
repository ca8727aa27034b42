// Following a job on many bookings to its end, and offering to take it back.

import type { Action, JobAnswer, Outcome } from "../../../domain/disruptions/routes.ts";
import { api, type Result } from "../../api/client.ts";
import { rememberChange } from "../../staff/changes.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { refreshLiveViews } from "../desk/live.ts";
import { offerUndo } from "../desk/undo/undo.ts";
import { disruptionText as text } from "./strings.ts";

const POLL_MS = 1000;
const MOST_POLLS = 20;

/** A hold has no guest yet, so staff have nobody to think of. */
export const withGuests = (outcomes: Outcome[]): Outcome[] =>
  outcomes.filter(({ booking }) => booking.stage !== "draft");

/** Its guest is here and it has begun. Without a colleague it stays as it is, and needs no new time. */
export const isUnderWay = ({ booking, reason }: Outcome): boolean =>
  reason === "under_way" || (booking.checkedInAt !== null && Date.parse(booking.startsAt) <= Date.now());

export const having = (outcomes: Outcome[], action: Action): Outcome[] =>
  outcomes.filter((each) => each.action === action);

/** A class as one group, and each appointment as its own. */
export const sittingsOf = (outcomes: Outcome[]): [Outcome, ...Outcome[]][] =>
  [...Map.groupBy(outcomes, ({ session, reference }) => session ?? reference).values()] as [Outcome, ...Outcome[]][];

/** Waits a while for a job that its first answer did not see finished. */
export async function followJob(started: Promise<Result<JobAnswer>>): Promise<Result<JobAnswer>> {
  let result = await started;
  for (let polls = 0; result.ok && result.data.job?.isComplete === false && polls < MOST_POLLS; polls++) {
    await new Promise((resume) => setTimeout(resume, POLL_MS));
    const next = await api("GET /api/admin/jobs/:id", { params: { id: result.data.job.id } });
    if (next.ok) result = next;
  }
  if (!result.ok) return result;
  const outcomes = withGuests(result.data.outcomes);
  for (const { booking } of outcomes) rememberChange(booking);
  refreshLiveViews();
  return { ok: true, data: { ...result.data, outcomes } };
}

export function offerJobUndo({ job }: JobAnswer, done: string, onUndone?: () => void): void {
  if (!job) return;
  const params = { id: job.id };
  async function undo(): Promise<Result<unknown>> {
    const result = await followJob(api("POST /api/admin/jobs/:id/undo", { params }));
    if (!result.ok) return result;
    onUndone?.();
    const refused = having(result.data.outcomes, "not_restored");
    if (refused.length === 0) return result;
    const names = refused.map(({ booking }) => nameOf(booking));
    const detail = text.notRestored(names, refused[0]?.detail ?? "");
    return { ok: false, status: 409, code: "invalid_transition", reason: "not_restored", detail, errors: [] };
  }
  offerUndo({ text: done, undo });
}
