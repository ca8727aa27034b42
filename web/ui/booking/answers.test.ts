import { expect, test, vi } from "vitest";
import { checkAnswers, readAnswers } from "./answers.ts";

vi.mock("../../language/locale.ts", () => ({ translated: (en) => en }));

const ask = (type, required = false, key = "q") => [{ key, label: "Q", type, required, options: ["A"] }];

test.each([
  ["１２", 12],
  ["－１．５", -1.5],
  ["1,5", 1.5],
  ["0,125", 0.125],
  ["1,200", 1200],
  [" 0 ", 0],
])("the number %j is read as %d", (typed, number) => {
  expect(readAnswers(ask("number"), { q: typed })).toEqual({ q: number });
});

test.each(["twelve", "1e3", "1,2,3", "12345678901234567890"])("%j is refused as a number", (typed) => {
  expect(checkAnswers(ask("number"), { q: typed })).toEqual([
    { field: "answers/q", message: expect.stringContaining("with a number") },
  ]);
});

test.each(["text", "choice", "checkbox", "number", "date"])(
  "a required %s must be answered, but not by staff",
  (type) => {
    const questions = ask(type, true, "constructor");
    expect(checkAnswers(questions, {})).toMatchObject([{ field: "answers/constructor" }]);
    expect(checkAnswers(questions, {}, { isStaff: true })).toEqual([]);
  },
);
