// An import whose file is read once. The caller keeps the steps, each of which holds its own rows and no others.
import { describeIn } from "../../domain/api/wording.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { Entry } from "../../domain/sheets/entry.ts";
import { lanesOf, stretchOf } from "../../domain/sheets/lanes.ts";
import { SHEET_LIMITS } from "../../domain/sheets/limits.ts";
import type { FileOptions } from "../../domain/sheets/options.ts";
import { reportOf } from "../../domain/sheets/report.ts";
import type { ImportCounts, ImportPlan } from "../../domain/sheets/routes.ts";
import { examine, openFile, type Rows } from "../../domain/sheets/sheet.ts";
import type { Env } from "../platform/env.ts";
import type { Call } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import type { Carry } from "./rehearsal.ts";
import { seal, unseal } from "./seal.ts";
import { readOptionsOf, type Upload } from "./upload.ts";
import { type Batch, work } from "./work.ts";

/** Change these with the shape of what they seal, so that a page that was open during an upgrade reads its file again. */
const PURPOSES = { step: "import step 2", carry: "import carry 1" };
/** Together they fit a JSON body. */
const MOST_CHARACTERS = { step: 120_000, carry: 130_000 };

type Step = Pick<Batch, "goesOnFromMs" | "customers"> & { lanes: (Omit<Entry, "service"> & { service: number })[][] };

const NO_ROWS: Rows = { entries: [], customers: [], problems: [], skipped: 0 };
const STALE = refuse("invalid_input", "sheet_stale_step", { field: "step" });

function stepsOf({ env, catalog }: Call, { entries, customers }: Rows): string[] {
  const all = lanesOf(entries, catalog);
  const sealed = (offset: number, limit: number): string[] => {
    const { lanes, goesOnFromMs } = stretchOf(all, offset, limit);
    const step = seal(env, PURPOSES.step, {
      lanes: lanes.map((lane) => lane.map((entry) => ({ ...entry, service: entry.service.id }))),
      goesOnFromMs,
      customers: customers.slice(offset, offset + limit),
    } satisfies Step);
    if (step.length <= MOST_CHARACTERS.step || limit === 1) return [step];
    const half = Math.ceil(limit / 2);
    return [...sealed(offset, half), ...sealed(offset + half, limit - half)];
  };
  const { stepRows } = SHEET_LIMITS;
  const length = Math.ceil((entries.length + customers.length) / stepRows);
  return Array.from({ length }, (_, index) => sealed(index * stepRows, stepRows)).flat();
}

export async function planImport(call: Call, upload: Upload, options: FileOptions): Promise<ImportPlan | Refusal> {
  const describe = describeIn(readerLocale(call.request));
  const file = await openFile(upload.bytes);
  const examined = isRefusal(file)
    ? file
    : examine(file, call.catalog, describe, await readOptionsOf(call.env.DB, upload, options));
  if (isRefusal(examined)) return examined;
  const [open] = isRefusal(examined.rows) ? examined.rows.problems : [];
  const rows = isRefusal(examined.rows) ? NO_ROWS : examined.rows;
  return {
    ...reportOf({ ...examined.outline, ...rows }, call.catalog),
    question: open
      ? { reason: open.reason, detail: describe(open), parameter: open.field ?? null, values: open.values ?? {} }
      : null,
    steps: stepsOf(call, rows),
  };
}

/** Where one run of overlapping rows holds too much, a preview forgets a part and may miss a clash. The import cannot. */
function sealCarry(env: Env, carry: Carry): string {
  const sealed = seal(env, PURPOSES.carry, carry);
  return sealed.length <= MOST_CHARACTERS.carry ? sealed : sealCarry(env, carry.slice(Math.ceil(carry.length / 2)));
}

export async function takeStep(
  call: Call,
  given: { step: string; carry?: string | undefined; dryRun?: boolean | undefined },
): Promise<(ImportCounts & { carry: string | null }) | Refusal> {
  const { env, catalog } = call;
  const step = unseal<Step>(env, PURPOSES.step, given.step);
  const earlier = given.carry === undefined ? [] : unseal<Carry>(env, PURPOSES.carry, given.carry);
  if (!step || !earlier) return STALE;
  const services = new Map([...catalog.services.values()].map((service) => [service.id, service]));
  const lanes = step.lanes.map((lane) =>
    lane.flatMap((entry): Entry[] => {
      const service = services.get(entry.service);
      return service ? [{ ...entry, service }] : [];
    }),
  );
  if (lanes.flat().length < step.lanes.flat().length) return STALE;
  const { counts, carry } = await work(call, { ...step, lanes, before: [] }, { dryRun: given.dryRun, carry: earlier });
  return { ...counts, carry: carry ? sealCarry(env, carry) : null };
}
