import type { z } from "zod";
import type { Problem, Reason, ReasonValues, Refusal } from "../refusal.ts";

/** Deeper than any schema; what lies below is left for the schema to refuse. */
const MAX_DEPTH = 12;
const MAX_PROBLEMS = 100;

/** The one field where null says something other than "absent": no horizon at all. */
const KEEPS_NULL = "horizonDays";

/** Trims strings and drops `null` and `""`, so that no schema has to. */
export function tidy(value: unknown, depth = 0): unknown {
  if (typeof value === "string") return value.toWellFormed().trim();
  if (typeof value !== "object" || value === null || depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => tidy(item, depth + 1));
  const tidied: Record<string, unknown> = {};
  for (const [key, given] of Object.entries(value)) {
    const item = tidy(given, depth + 1);
    if (key !== "__proto__" && item !== "" && (item !== null || key === KEEPS_NULL)) tidied[key] = item;
  }
  return tidied;
}

/** A check of ours fails with a reason's key, and one of zod's with a sentence. */
export const isReason = (text: string): text is Reason => /^[a-z_]+$/.test(text);

function causeOf(issue: z.core.$ZodIssue): Omit<Problem, "field"> {
  if (isReason(issue.message)) {
    return { reason: issue.message, values: issue.code === "custom" ? (issue.params as ReasonValues) : undefined };
  }
  switch (issue.code) {
    case "invalid_type":
      return issue.expected === "int"
        ? { reason: "not_whole" }
        : { reason: "wrong_type", values: { expected: issue.expected } };
    case "too_big":
      return { reason: issue.origin === "array" ? "too_many" : "too_high", values: { limit: String(issue.maximum) } };
    case "too_small":
      return { reason: issue.origin === "array" ? "too_few" : "too_low", values: { limit: String(issue.minimum) } };
    case "invalid_value":
      return { reason: "not_one_of", values: { options: issue.values.join(", ") } };
    case "unrecognized_keys":
      return { reason: "unknown_key" };
    default:
      return { reason: "invalid" };
  }
}

const WORDING: z.core.ParseContext<z.core.$ZodIssue> = {
  error: (issue) => (issue.input === undefined ? "required" : undefined),
};

/** Reads tidied input, or refuses it with one problem for each bad field. */
export function parse<Output>(schema: z.ZodType<Output>, input: unknown): { value: Output } | Refusal {
  const result = schema.safeParse(input, WORDING);
  if (result.success) return { value: result.data };
  const problems = new Map<string, Problem>();
  for (const issue of result.error.issues.slice(0, MAX_PROBLEMS)) {
    const paths = issue.code === "unrecognized_keys" ? issue.keys.map((key) => [...issue.path, key]) : [issue.path];
    for (const field of paths.slice(0, MAX_PROBLEMS).map((path) => path.join("/"))) {
      if (!problems.has(field)) problems.set(field, { ...causeOf(issue), field });
    }
  }
  return { refused: "invalid_input", problems: [...problems.values()] };
}
