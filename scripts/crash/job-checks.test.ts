import { expect, test } from "vitest";
import type { Seen, Trail } from "./checks.ts";
import { jobTrailProblems, outcomeProblems } from "./job-checks.ts";

const BEFORE: Seen = {
  reference: "A",
  service: "lesson",
  status: "confirmed",
  startsAt: "",
  endsAt: "",
  attendees: 1,
  staff: "sick",
  revision: 4,
};

const problemsOf = (types: Trail["events"][number]["type"][], staff = "cover"): string[] =>
  jobTrailProblems("absence", BEFORE, {
    booking: { ...BEFORE, staff },
    events: types.map((type, index) => ({ type, sequence: 5 + index })),
  });

test("one change with one mail passes, and a lost or doubled one does not", () => {
  expect(problemsOf(["assigned", "notification_sent"])).toEqual([]);
  expect(problemsOf([], "sick")).toHaveLength(2);
  expect(problemsOf(["assigned"])).toHaveLength(1);
  expect(problemsOf(["assigned", "notification_sent", "notification_sent"])).toHaveLength(1);
});

test("a report must name every guest once, as done", () => {
  const done = { reference: "A", action: "reassigned" };
  expect(outcomeProblems("absence", [BEFORE], [done])).toEqual([]);
  for (const outcomes of [[], [done, done], [{ ...done, action: "pending" }]])
    expect(outcomeProblems("absence", [BEFORE], outcomes)).toHaveLength(1);
});
