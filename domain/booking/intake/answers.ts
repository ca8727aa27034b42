// Free of libraries, so that the guest's form checks exactly what the server will.
import type { Question } from "../../catalog/extras.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Problem } from "../../core/refusal.ts";
import type { Answer, AnswerValue } from "../state/agreed.ts";

/** By question key. */
export type GivenAnswers = Record<string, AnswerValue>;

const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && new Date(text).toISOString().startsWith(text);

const isBlank = (value: AnswerValue | undefined): boolean => value === undefined || String(value).trim() === "";

function problemWith(
  { type, required, options }: Question,
  value: AnswerValue | undefined,
): Omit<Problem, "field"> | null {
  if (isBlank(value) || (type === "checkbox" && value === false)) return required ? { reason: "required" } : null;
  const expected = type === "number" ? "number" : type === "checkbox" ? "boolean" : "string";
  if (typeof value !== expected) return { reason: "wrong_type", values: { expected } };
  const text = String(value);
  if (type === "choice" && !options.includes(text))
    return { reason: "not_one_of", values: { options: options.join(", ") } };
  if (type === "date" && !isDate(text)) return { reason: "not_a_date" };
  return [...text].length > LIMITS.note ? { reason: "too_long", values: { limit: LIMITS.note } } : null;
}

const valueIn = (given: GivenAnswers, key: string): AnswerValue | undefined =>
  Object.hasOwn(given, key) ? given[key] : undefined;

/** Staff may leave a required question open, and an answer that stays as it was is not judged again. */
export function answerProblems(
  questions: readonly Question[],
  given: GivenAnswers,
  isStaff: boolean,
  old: readonly Answer[] = [],
): Problem[] {
  const isUnchanged = (key: string): boolean =>
    old.some((answer) => answer.key === key && answer.value === valueIn(given, key));
  const unknown = Object.keys(given).filter((key) => !questions.some((each) => each.key === key) && !isUnchanged(key));
  const wrong = questions.flatMap((question) => {
    const problem = problemWith({ ...question, required: question.required && !isStaff }, valueIn(given, question.key));
    return problem && !isUnchanged(question.key) ? [{ ...problem, field: `answers/${question.key}` }] : [];
  });
  return [...wrong, ...unknown.map((key): Problem => ({ reason: "unknown_question", field: `answers/${key}` }))];
}

/** The answers to today's questions, followed by old ones whose questions are gone. */
export function answersOf(questions: readonly Question[], given: GivenAnswers, old: readonly Answer[] = []): Answer[] {
  const present = questions.flatMap(({ key, label, type }): Answer[] => {
    const value = valueIn(given, key);
    return value === undefined || isBlank(value)
      ? []
      : [old.find((answer) => answer.key === key && answer.value === value) ?? { key, label, type, value }];
  });
  return [...present, ...old.filter((answer) => !questions.some(({ key }) => key === answer.key))];
}
