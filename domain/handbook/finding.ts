import type { Describe, Problem } from "../core/refusal.ts";

/** Something wrong in a file of the handbook. */
export interface Finding extends Problem {
  /** From the manuals' folder. */
  path: string;
  line: number;
}

export interface Broken {
  problems: Finding[];
}

export const isBroken = (value: object): value is Broken => "problems" in value;

/** `steps/0/caution` as `steps.1.caution`: people count from 1. */
const keyOf = (field: string): string =>
  field
    .split("/")
    .map((part) => (/^\d+$/.test(part) ? Number(part) + 1 : part))
    .join(".");

export const causeOf = (finding: Finding, describe: Describe): string =>
  `${finding.field ? `${keyOf(finding.field)}: ` : ""}${describe(finding)}`;
