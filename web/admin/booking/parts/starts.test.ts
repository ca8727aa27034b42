import { expect, test } from "vitest";
import { startsWorthOffering } from "./starts.ts";

const offered = (times) =>
  startsWorthOffering(times.split(" ").map((time) => Date.parse(`2038-06-15T${time}Z`)))
    .map((atMs) => new Date(atMs).toISOString().slice(11, 16))
    .join(" ");

test("a gap is offered at its ends and on the quarter hours", () => {
  expect(offered("09:10 09:15 09:20 09:25 09:30 09:35 09:40")).toBe("09:10 09:15 09:30 09:40");
});

test("a gap that fits exactly, and each start of a class, is kept", () => {
  expect(offered("09:10 11:50 18:05")).toBe("09:10 11:50 18:05");
});
