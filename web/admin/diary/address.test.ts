import { expect, test } from "vitest";
import { queryOf, readOpened, readPosition } from "./address.ts";

const USUAL = { view: "week", by: "person", lane: "staff.ana" };
const TIMES = { fromMs: Date.UTC(2038, 5, 15, 9), toMs: Date.UTC(2038, 5, 15, 10) };
const query = (text) => new URLSearchParams(text);

test.each([
  { kind: "booking", reference: "ABC" },
  { kind: "class", service: "choir", staff: null, ...TIMES },
  { kind: "class", service: "choir", staff: "ana", ...TIMES },
  { kind: "gap", lane: "room.hall", task: "block", ...TIMES },
  { kind: "closure", id: 7 },
  { kind: "absence", resource: "ana", date: "2038-06-15" },
  { kind: "since" },
])("an open $kind survives the address", (opened) => {
  expect(readOpened(query(queryOf(USUAL, opened)))).toEqual(opened);
});

test.each(["gap=staff.ana&at=soon&until=later", "class=choir", "closure=x", "away=ana&on=2038-13-45", "panel=x"])(
  "%s opens nothing",
  (text) => expect(readOpened(query(text))).toBeUndefined(),
);

test("what an address leaves out or garbles is as usual, but a released link keeps all its lanes", () => {
  expect(readPosition(query("view=year"), USUAL)).toEqual(USUAL);
  expect(readPosition(query("view=day&by=resource"), USUAL)).toEqual({ view: "day", by: "resource", lane: "all" });
});
