// The questions of one service or of a visit's, as one form.

import type { GivenAnswers } from "../../../../domain/booking/intake/answers.ts";
import { readAnswers, type ShownQuestion, type TypedAnswers } from "../../../ui/booking/answers.ts";
import { extrasAt, type Lineup, updateExtras } from "./lineup.ts";

/** Its `key` is its own in the whole form. */
export interface Asked extends ShownQuestion {
  /** The parts that ask it, each under its own key. The draft's answer is that of the first that has one. */
  askers: [Asker, ...Asker[]];
}

interface Asker {
  index: number;
  key: string;
}

const wordingOf = ({ label, type, options }: ShownQuestion): string => JSON.stringify([label, type, options]);

/** A question that two services share word for word is asked once, and is required if either requires it. */
export function questionsOf(lineup: Lineup): Asked[] {
  const form: Asked[] = [];
  for (const [index, { questions }] of lineup.entries()) {
    for (const question of questions) {
      const asker = { index, key: question.key };
      const same = form.find(
        (other) => wordingOf(other) === wordingOf(question) && other.askers.every((each) => each.index !== index),
      );
      if (same) {
        same.askers.push(asker);
        same.required ||= question.required;
      } else form.push({ ...question, key: index === 0 ? question.key : `${question.key}.${index}`, askers: [asker] });
    }
  }
  return form;
}

export const typedAnswersFor = (lineup: Lineup): TypedAnswers =>
  Object.fromEntries(
    questionsOf(lineup).flatMap(({ key, askers }) =>
      askers
        .flatMap((asker) =>
          Object.entries(extrasAt(lineup, asker.index).answers ?? {}).filter(([own]) => own === asker.key),
        )
        .slice(0, 1)
        .map(([, value]) => [key, value]),
    ),
  );

/** What the form holds, under one part's own keys. */
const shareOf = (lineup: Lineup, typed: TypedAnswers, index: number): TypedAnswers =>
  Object.fromEntries(
    questionsOf(lineup).flatMap(({ key, askers }) =>
      askers
        .filter((each) => each.index === index && Object.hasOwn(typed, key))
        .map((each) => [each.key, typed[key] ?? ""]),
    ),
  );

/** Each part keeps a copy of a shared answer, so that it stays when another part is taken out. */
export function updateAnswers(lineup: Lineup, typed: TypedAnswers): void {
  for (const index of lineup.keys())
    updateExtras(lineup, index, { answers: { ...extrasAt(lineup, index).answers, ...shareOf(lineup, typed, index) } });
}

export const answersAt = (lineup: Lineup, index: number): GivenAnswers =>
  readAnswers(lineup[index]?.questions ?? [], shareOf(lineup, typedAnswersFor(lineup), index));
