import { sumOfCounts } from "../../../domain/sheets/counts.ts";
import type { FileOptions, Mapping } from "../../../domain/sheets/options.ts";
import type { FileReport, ImportPlan } from "../../../domain/sheets/routes.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { send } from "../../api/send.ts";
import { locale } from "../../language/locale.ts";

/** What the person has said about the file. */
export type Said = FileOptions & { mapping?: Mapping };

/** For the parts of the screen that ask about the file. The plan may be that of the answers before. */
export interface Asking {
  plan: ImportPlan;
  said: Said;
  say: (changes: Said) => void;
}

/** Of the 100 writes a minute that a staff member has. */
const PACE = { steps: 80, perMs: 60_000 };

/** When the latest steps were sent, the oldest first. */
const sentAtMs: number[] = [];

async function awaitTurn(): Promise<void> {
  const oldestMs = sentAtMs.length < PACE.steps ? undefined : sentAtMs.shift();
  if (oldestMs) await new Promise((resume) => setTimeout(resume, oldestMs + PACE.perMs - Date.now()));
  sentAtMs.push(Date.now());
}

export function planOf(
  bytes: ArrayBuffer,
  { mapping = {}, ...options }: Said,
  signal: AbortSignal,
): Promise<Result<ImportPlan>> {
  const query = new URLSearchParams(Object.entries(options).map(([name, value]) => [name, String(value ?? "")]));
  const body = new FormData();
  body.set("file", new Blob([bytes]));
  body.set("mapping", JSON.stringify(mapping));
  const init = { method: "POST", headers: { "Accept-Language": locale }, body, signal };
  return send(`/api/admin/bookings/import/plan?${query}`, init) as Promise<Result<ImportPlan>>;
}

/** Previews or imports a whole plan, and tells the sum so far after each step. */
export async function runSteps(
  plan: ImportPlan,
  dryRun: boolean,
  signal: AbortSignal,
  onStep: (sum: FileReport) => void,
): Promise<Result<FileReport>> {
  let sum: FileReport = plan;
  let carry: string | undefined;
  for (const step of plan.steps) {
    if (!signal.aborted) onStep(sum);
    await awaitTurn();
    const answer = await api("POST /api/admin/bookings/import/steps", { body: { step, dryRun, carry }, signal });
    if (!answer.ok) return answer;
    sum = { ...sum, ...sumOfCounts(sum, answer.data) };
    carry = answer.data.carry ?? undefined;
  }
  return success(sum);
}
