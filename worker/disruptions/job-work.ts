// One move of a job. Each saves what it has learnt, and may be repeated after a crash without doing anything twice.

import { isLive, isOccupying } from "../../domain/booking/state/vocabulary.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { DAY_MS } from "../../domain/core/time/days.ts";
import { classOf } from "../../domain/disruptions/affected.ts";
import {
  closureOf,
  commandOf,
  type Step,
  standingClosure,
  stepAfter,
  stepFor,
  stepOfCover,
  undoingOf,
} from "../../domain/disruptions/job.ts";
import { addBlackout } from "../catalog/save.ts";
import { latestCatalog, SETTLE_MS } from "../platform/catalog/cache.ts";
import { catalogDuring } from "../platform/catalog/closures.ts";
import { timers } from "../platform/clock.ts";
import { within } from "../platform/deadline.ts";
import type { Env } from "../platform/env.ts";
import { serviceDay } from "../platform/stubs.ts";
import { bookingsNamed, findCover, findNoShows, findSession, findStranded } from "./find.ts";
import type { Job, JobBook } from "./job-book.ts";
import { liftClosure } from "./time-off.ts";

const STEPS_AT_ONCE = 20;
/** Longer than a home takes to give up on its keepers. */
const ANSWER_TIMEOUT_MS = 30_000;
/** Each further search needs a booking that changed or a colleague who was taken just then. */
const MAX_SEARCHES = 20;
const KEPT_MS = 7 * DAY_MS;

export const finished = (job: Job): Job => ({ ...job, phase: "done", text: null, dueAtMs: Date.now() + KEPT_MS });

const promptly = <Result>(work: Promise<Result>): Promise<Result> => within(timers, ANSWER_TIMEOUT_MS, work);

export class JobWork {
  readonly #env: Env;
  readonly #book: JobBook;

  constructor(env: Env, book: JobBook) {
    this.#env = env;
    this.#book = book;
  }

  async advance(job: Job): Promise<void> {
    const steps = this.#book.nextSteps(job.id, STEPS_AT_ONCE);
    if (steps.length > 0) return this.#send(job, steps);
    const catalog = await promptly(this.#catalogFor(job));
    switch (job.phase) {
      case "closing":
        return this.#close(job, catalog);
      case "working":
      case "settling":
        return this.#search(job, catalog);
      case "turning":
        return this.#turnBack(job);
      case "undoing":
        return this.#reopen(job, catalog);
      case "rejoining":
      case "done":
        return this.#book.save(finished(job));
    }
  }

  /** With its closure, even if that is of a time long past. */
  async #catalogFor(job: Job): Promise<Catalog> {
    const catalog = await latestCatalog(this.#env.DB);
    const closure = closureOf(job, catalog);
    return closure ? catalogDuring(this.#env.DB, catalog, closure) : catalog;
  }

  async #close(job: Job, catalog: Catalog): Promise<void> {
    const wanted = closureOf(job, catalog);
    const standing = wanted && standingClosure(catalog, wanted);
    // Noted first: after a crash, the closure that stands may be its own.
    if (job.ownsClosure === null) return this.#book.save({ ...job, ownsClosure: wanted !== null && !standing });
    const closure = wanted && (standing ?? (await addBlackout(this.#env.DB, wanted)));
    this.#book.save({
      ...job,
      phase: "working",
      closureId: closure?.id ?? null,
      settlesAtMs: closure ? Date.now() + SETTLE_MS : 0,
    });
  }

  /** Plans a step for each booking that has none. Only a search that finds nobody ends the work. */
  async #search(job: Job, catalog: Catalog): Promise<void> {
    const isLifted = job.closureId !== null && !catalog.blackouts.some(({ id }) => id === job.closureId);
    if (isLifted || job.searches >= MAX_SEARCHES) return this.#book.save(finished(job));
    const isSettled = Date.now() >= job.settlesAtMs;
    const steps = await promptly(this.#plan(job, catalog));
    const searched = { ...job, searches: job.searches + 1, catalogVersion: catalog.version };
    if (steps.length > 0) this.#book.save({ ...searched, phase: "working" }, steps);
    else this.#book.save(isSettled ? finished(searched) : { ...searched, phase: "settling", dueAtMs: job.settlesAtMs });
  }

  async #plan({ id, task }: Job, catalog: Catalog): Promise<Step[]> {
    const known = new Set(this.#book.steps(id).map(({ reference }) => reference));
    const found = await (task.kind === "absence"
      ? findStranded(this.#env, task)
      : findSession(this.#env, catalog, task));
    const missed = task.kind === "call_off" ? await findNoShows(this.#env, catalog, task) : [];
    const bookings = [...found, ...missed].filter(({ reference }) => !known.has(reference));
    if (task.kind === "absence") {
      const covers = await findCover(this.#env, { catalog, absent: task.resource, bookings, choices: task.choices });
      return covers.map(stepOfCover);
    }
    return task.kind === "call_off"
      ? bookings.map((booking) => stepFor(booking, "cancel"))
      : bookings.filter(({ stage }) => stage === "booked").map((booking) => stepFor(booking, "message"));
  }

  async #send(job: Job, steps: Step[]): Promise<void> {
    const sendOne = async (step: Step): Promise<void> => {
      const { reference, claimId, command } = step;
      const answer = await promptly(
        serviceDay(this.#env, homeOf(reference)).execute({
          command: commandOf(job, step),
          access: { reference, token: null },
          catalogVersion: job.catalogVersion,
          // An undo names the revision that it takes back, which says the same.
          claimId: command === "undo" ? undefined : claimId,
          idempotency: { key: `job ${job.id} ${reference} ${command} ${claimId}`, fingerprint: job.id },
        }),
      );
      if (isRefusal(answer) && answer.refused === "unavailable") throw new Error(`${reference} is unavailable`);
      const next = stepAfter(job.isUndone ? "undo" : job.task.kind, step, answer);
      this.#book.save(job, next ? [next] : [], next ? [] : [reference]);
    };
    // All are waited for, so that none is still under way when the job is next looked at.
    const failure = (await Promise.allSettled(steps.map(sendOne))).find((each) => each.status === "rejected");
    if (failure) throw failure.reason;
  }

  async #turnBack(job: Job): Promise<void> {
    const steps = this.#book.steps(job.id);
    const changed = steps.filter(({ revision }) => revision !== null).map(({ reference }) => reference);
    const bookings = await promptly(bookingsNamed(this.#env, changed));
    // A hold that was released has no guest to give it back to.
    const kept = new Set(
      bookings.flatMap(({ reference, stage, status }) => (stage === "draft" && !isLive(status) ? [] : [reference])),
    );
    const isKept = ({ reference }: Step): boolean => kept.has(reference);
    this.#book.save(
      { ...job, phase: "undoing", isUndone: true, text: null },
      steps.filter(isKept).map(undoingOf),
      steps.filter((step) => !isKept(step)).map(({ reference }) => reference),
    );
  }

  async #reopen(job: Job, catalog: Catalog): Promise<void> {
    const { task, ownsClosure, closureId } = job;
    // Two absences for the very same time share a closure, which stays until both are undone.
    const heir = ownsClosure && task.kind === "absence" ? this.#book.heirOf(job) : undefined;
    if (heir) this.#book.save({ ...heir, ownsClosure: true });
    const catalogVersion =
      ownsClosure && !heir && closureId !== null ? await liftClosure(this.#env, closureId) : catalog.version;
    const steps = task.kind === "absence" ? await promptly(this.#strays(job.id, task.resource, catalog)) : [];
    this.#book.save({ ...job, phase: "rejoining", catalogVersion }, steps);
  }

  /** A class that has its teacher back keeps no other: not for a newcomer, nor for a guest whose undo was refused. */
  async #strays(id: string, teacher: string, catalog: Catalog): Promise<Step[]> {
    const restored = this.#book.steps(id).flatMap((step) => (step.action === "restored" ? [step.reference] : []));
    const classes = new Map((await bookingsNamed(this.#env, restored)).map((each) => [classOf(each), each]));
    classes.delete(null);
    const strays = [...classes].map(async ([key, { service, place }]) => {
      const guests = await findSession(this.#env, catalog, { service, startsAtMs: place.startsAtMs });
      return guests.filter((each) => classOf(each) === key && isOccupying(each.status) && each.place.staff !== teacher);
    });
    return (await Promise.all(strays)).flat().map((booking) => stepOfCover({ booking, staff: teacher, problem: null }));
  }
}
