import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { tryLock, withLock } from "./lock.mjs";
import { temporaryFolder } from "./testing/temporary.ts";

test("a folder is locked by any of its names, for one purpose, until it is released", async () => {
  const folder = temporaryFolder();
  const alias = join(temporaryFolder(), "alias");
  symlinkSync(folder, alias);
  const release = await tryLock(folder, "serve");
  expect(await tryLock(alias, "serve")).toBeNull();
  expect(await withLock(folder, "build", () => "ran")).toBe("ran");
  await release();
  expect(await withLock(alias, "serve", () => "ran")).toBe("ran");
});

test("rivals take turns, where without the lock they overlap", async () => {
  const folder = temporaryFolder();
  async function countedBy(guard) {
    let count = 0;
    const addOne = async () => {
      const read = count;
      await sleep(5);
      count = read + 1;
    };
    await Promise.all([1, 2, 3].map(() => guard(addOne)));
    return count;
  }
  expect(await countedBy((work) => withLock(folder, "count", work))).toBe(3);
  expect(await countedBy((work) => work())).toBe(1);
});
