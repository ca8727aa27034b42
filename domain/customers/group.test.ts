import { expect, test } from "vitest";
import { groupOf } from "./group.ts";

test("a customer is in their own group, even if they are unmerged while it is read", async () => {
  const records = {
    remaining: { reference: "remaining", mergedInto: null, merged: ["other"] },
    other: { reference: "other", mergedInto: "remaining", merged: [] },
  };
  const { ids } = await groupOf("other", async (id) => {
    if (id === "remaining") records.other = { ...records.other, mergedInto: null };
    return records[id];
  });
  expect(ids).toEqual(["remaining", "other"]);
});
