// Between what a form holds and the typed answers that the API takes.

import { answerProblems, type GivenAnswers } from "../../../domain/booking/intake/answers.ts";
import type { Answer, AnswerValue } from "../../../domain/booking/state/agreed.ts";
import type { Question } from "../../../domain/catalog/extras.ts";
import { LIMITS } from "../../../domain/core/limits.ts";
import { common } from "../../language/strings.ts";
import type { Problem } from "../useSubmit.ts";
import { extras } from "./strings.ts";

/** By question key: a checkbox's state, or the text as it was typed. */
export type TypedAnswers = Record<string, string | boolean>;

/** In a translation, a choice shows other words than it sends. */
export type ShownQuestion = Question & { optionLabels?: string[] | undefined };

export const optionLabelOf = ({ options, optionLabels }: ShownQuestion, option: string): string =>
  optionLabels?.[options.indexOf(option)] || option;

export const answerField = (key: string): string => `answers/${key}`;

/** A key may be any slug, `constructor` included. */
export function textIn(typed: TypedAnswers, key: string): string {
  const value = typed[key];
  return typeof value === "string" ? value : "";
}

/** `１２`, `-3`, `1.5`, `1,5` or `1,200`. Anything else stays text, for the check to refuse. */
function readNumber(typed: string): number | string {
  const text = typed.normalize("NFKC").replace(/^[−ー]/, "-");
  const isGrouped = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text);
  const plain = isGrouped ? text.replaceAll(",", "") : text.replace(",", ".");
  // Longer numbers would lose digits.
  return /^[+-]?(\d{1,15}(\.\d+)?|\.\d+)$/.test(plain) ? Number(plain) : typed;
}

function readAnswer({ key, type }: Question, typed: TypedAnswers): AnswerValue | undefined {
  if (type === "checkbox") return typeof typed[key] === "boolean" ? typed[key] : undefined;
  const text = textIn(typed, key)
    .replace(/[^\P{Cc}\t\n\r]/gu, " ")
    .trim();
  if (text === "") return undefined;
  return type === "number" ? readNumber(text) : text;
}

/** What to send. Questions left open are left out. */
export const readAnswers = (questions: readonly Question[], typed: TypedAnswers): GivenAnswers =>
  Object.fromEntries(
    questions.flatMap((question) => {
      const value = readAnswer(question, typed);
      return value === undefined ? [] : [[question.key, value]];
    }),
  );

/** A booking's answers, for a form to start from. */
export const typedAnswersOf = (answers: readonly Answer[]): TypedAnswers =>
  Object.fromEntries(answers.map(({ key, value }) => [key, typeof value === "boolean" ? value : String(value)]));

function messageFor({ label, type }: Question, reason: string): string {
  const { problems } = extras;
  if (type === "checkbox") return problems.unticked(label);
  if (reason === "too_long") return common.tooLong(label, LIMITS.note);
  return problems[reason === "required" ? "unanswered" : type](label);
}

/** The server's own check, worded so that each problem names its question. */
export function checkAnswers(
  questions: readonly Question[],
  typed: TypedAnswers,
  { isStaff = false, old = [] }: { isStaff?: boolean; old?: readonly Answer[] } = {},
): Problem[] {
  return answerProblems(questions, readAnswers(questions, typed), isStaff, old).flatMap(({ field, reason }) => {
    const question = questions.find(({ key }) => answerField(key) === field);
    return question ? [{ field, message: messageFor(question, reason) }] : [];
  });
}
