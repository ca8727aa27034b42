import { expect, test } from "vitest";
import { aService } from "../../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../../testing/diary.ts";

const asking = (...questions) =>
  aService({ questions: questions.map((each) => ({ key: "q", label: "Question", options: ["a", "b"], ...each })) });
const answersIn = (diary) => diary.bookings[0].contact.answers;
const amend = (diary, answers) => diary.run(0, { type: "amend", actor: GUEST, answers });

test.each([
  ["text", "Some words", "confirmed"],
  ["text", "🙂".repeat(4000), "confirmed"],
  ["text", "x".repeat(4001), "too_long"],
  ["text", 3, "wrong_type"],
  ["text", "", "required"],
  ["text", " \n", "required"],
  ["choice", "b", "confirmed"],
  ["choice", "c", "not_one_of"],
  ["checkbox", true, "confirmed"],
  ["checkbox", false, "required"],
  ["checkbox", "true", "wrong_type"],
  ["number", 0, "confirmed"],
  ["number", "1", "wrong_type"],
  ["date", "2040-02-29", "confirmed"],
  ["date", "2038-02-29", "not_a_date"],
  ["date", "15.06.2038", "not_a_date"],
  ["date", undefined, "required"],
])("a required %s question, case %#", (type, q, outcome) => {
  expect(new Diary(asking({ type, required: true })).book("09:00", { answers: { q } })).toBe(outcome);
});

test.each(["text", "choice", "number", "date"])("a blank answer to an optional %s question is no answer", (type) => {
  const diary = new Diary(asking({ type }));
  expect([diary.book("09:00", { answers: { q: "" } }), answersIn(diary)]).toEqual(["confirmed", undefined]);
});

test("staff may leave a required question open, but nobody may answer one that is not asked", () => {
  const diary = new Diary(asking({ type: "text", required: true, key: "constructor" }));
  expect(diary.book("09:00")).toBe("required");
  expect(diary.book("09:00", { actor: STAFF, answers: { other: "x" } })).toBe("unknown_question");
  expect(diary.book("09:00", { actor: STAFF })).toBe("confirmed");
});

test("an answer keeps its question's wording and option until it is changed", () => {
  const diary = new Diary(asking({ type: "choice" }));
  diary.book("09:00", { answers: { q: "a" } });
  diary.service = asking({ type: "number", label: "Reworded" });
  expect([amend(diary, { q: "a" }), amend(diary, { q: "b" })]).toEqual(["confirmed", "wrong_type"]);
  expect(answersIn(diary)).toEqual([{ key: "q", label: "Question", type: "choice", value: "a" }]);
  expect(diary.trails[0].map(({ type }) => type)).not.toContain("answered");
  amend(diary, { q: 2 });
  expect(answersIn(diary)).toEqual([{ key: "q", label: "Reworded", type: "number", value: 2 }]);
});

test("the answer to a removed question outlasts later edits", () => {
  const diary = new Diary(asking({ type: "text" }));
  diary.book("09:00", { answers: { q: "Old" } });
  diary.service = asking({ type: "text", key: "next", label: "Next" });
  amend(diary, { next: "New" });
  const contact = { name: "Renamed Guest", email: null, phone: null, note: null };
  diary.run(0, { type: "edit", actor: STAFF, contact, mode: null });
  expect(answersIn(diary).map(({ label, value }) => `${label}: ${value}`)).toEqual(["Next: New", "Question: Old"]);
});
