import { createHash } from "node:crypto";
import { Random } from "../testing/random.ts";
import { Timeline } from "./timeline.ts";

export const START_MS = Date.UTC(2038, 5, 1);

/** How likely each fault is, from 0 to 1. */
export interface Faults {
  /** Of a call, and again of its answer. */
  loss: number;
  repeat: number;
  /** Of a delay that may outlast every timeout. */
  delay: number;
  /** After each step. */
  restart: number;
  /** Of an alarm being late, and again of its ringing twice. */
  alarm: number;
}

export const NO_FAULTS: Faults = { loss: 0, repeat: 0, delay: 0, restart: 0, alarm: 0 };

export type Counts = Record<string, number>;

export const INVARIANTS = [
  "no-oversell",
  "never-stranded",
  "exactly-once",
  "used-once",
  "whole-series",
  "whole-visit",
  "as-timed",
  "invoiced-once",
  "billed",
  "fair",
  "fair-terms",
  "accounted",
  "offered",
  "lapses",
  "flagged",
  "durable",
  "no-leak",
  "replayable",
  "delivered",
  "right-reader",
  "reminded",
  "undone",
  "discreet",
  "erased",
  "no-exception",
  "settles",
] as const;
export type Invariant = (typeof INVARIANTS)[number];

export interface Violation {
  invariant: Invariant;
  detail: string;
}

/** What all parts of one run share: time, chance, the faults in force, and the record of what happened. */
export class World {
  readonly random: Random;
  readonly timeline = new Timeline(START_MS);
  /** By "group: name". */
  readonly counts: Counts = {};
  /** What cannot be reached at the moment. */
  readonly down = new Set<string>();
  faults: Faults;
  violation: Violation | null = null;
  readonly #digest = createHash("sha256");
  readonly #print: ((line: string) => void) | undefined;

  constructor(seed: number, print?: (line: string) => void) {
    this.random = new Random(seed);
    this.#print = print;
    // Each kind is absent from some runs, since one fault can hide what another would show.
    const upTo = (most: number): number => (this.random.chance(0.15) ? 0 : this.random.fraction() * most);
    this.faults = { loss: upTo(0.3), repeat: upTo(0.5), delay: upTo(0.2), restart: upTo(0.04), alarm: upTo(0.5) };
    this.trace("faults", this.faults);
  }

  /** Equal for two runs only if the same things happened at the same times. */
  get digest(): string {
    return this.#digest.copy().digest("hex");
  }

  count(name: string): void {
    this.counts[name] = (this.counts[name] ?? 0) + 1;
  }

  trace(what: string, detail?: unknown): void {
    const line = `${String(this.timeline.nowMs - START_MS).padStart(8)} ms  ${what}`;
    this.#digest.update(line);
    this.#print?.(detail === undefined ? line : `${line} ${JSON.stringify(detail)}`);
  }

  fault(name: string, where: string): void {
    this.count(`faults: ${name}`);
    this.trace(`${name}: ${where}`);
  }

  /** The first one ends the run. */
  violate(invariant: Invariant, detail: string): void {
    this.violation ??= { invariant, detail };
  }

  /** Whatever is thrown must go back to an injected fault or a timeout, or pass on the refusal that these lead to. */
  expectInjected(where: string, message: string): void {
    if (!/^(simulated|no answer (within|from))|: unavailable$/.test(message))
      this.violate("no-exception", `${where}: ${message}`);
  }
}
