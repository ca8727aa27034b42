import { detailOf } from "../../domain/api/wording.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import { resourceName } from "../../domain/catalog/views.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { classOf } from "../../domain/disruptions/affected.ts";
import type { Step, Task } from "../../domain/disruptions/job.ts";
import type { JobAnswer, Outcome } from "../../domain/disruptions/routes.ts";
import type { Call } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import { bookingsNamed } from "./find.ts";
import type { JobReport } from "./jobs.ts";

type Fate = Pick<Step, "action" | "staff" | "problem"> & { colleagues?: string[] };

export function viewOutcome({ catalog, request }: Call, task: Task, booking: Booking, fate: Fate): Outcome {
  const { action, staff, problem, colleagues = [] } = fate;
  const named = (slug: string): Outcome["colleagues"][number] => ({ slug, name: resourceName(catalog, slug) });
  return {
    reference: booking.reference,
    action,
    reason: problem?.reason ?? null,
    detail: problem && detailOf(problem, readerLocale(request)),
    cover: staff === null || action === "restored" ? null : named(staff),
    colleagues: colleagues.map(named),
    session: classOf(booking),
    isRequested: task.kind === "absence" && booking.preferredStaff === task.resource,
    booking: viewBooking(catalog, booking),
  };
}

/** A job keeps only references, so that an erasure need not visit it. The guests' details come from their homes. */
export async function viewJob(call: Call, report: JobReport | Refusal): Promise<JobAnswer | Refusal> {
  if (isRefusal(report)) return report;
  const { task, steps, ...job } = report;
  const byReference = new Map(steps.map((step) => [step.reference, step]));
  const bookings = await bookingsNamed(call.env, [...byReference.keys()]);
  const outcomes = bookings.flatMap((booking) => {
    const step = byReference.get(booking.reference);
    return step ? [viewOutcome(call, task, booking, step)] : [];
  });
  return { job, outcomes };
}
