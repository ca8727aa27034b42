import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../testing/temporary.ts";
import { lockDataFolder, markAsSample, prepareStore, setSampleAside } from "./data-folder.ts";

test("a store whose first filling was interrupted is filled afresh, and then never again", async () => {
  const dataDir = temporaryFolder();
  const interrupted = prepareStore(dataDir, async (store) => {
    writeFileSync(join(store, "half"), "");
    throw new Error("interrupted");
  });
  await expect(interrupted).rejects.toThrow("interrupted");

  const fill = (name) => async (store, isNew) => isNew && writeFileSync(join(store, name), "");
  await prepareStore(dataDir, fill("whole"));
  expect(readdirSync(await prepareStore(dataDir, fill("again")))).toEqual(["whole"]);
});

test("a DATA_DIR that is a file is refused by name", async () => {
  const file = join(temporaryFolder(), "file");
  writeFileSync(file, "");
  await expect(lockDataFolder(file)).rejects.toThrow("DATA_DIR must be a folder");
});

test("only a sample store is set aside, and never over another", async () => {
  const dataDir = temporaryFolder();
  for (const name of ["store.sample", "store.sample-2"]) {
    await prepareStore(dataDir, async (store) => markAsSample(store));
    expect(setSampleAside(dataDir)).toBe(join(dataDir, name));
  }
  await prepareStore(dataDir, async () => undefined);
  expect(setSampleAside(dataDir)).toBeNull();
  expect(readdirSync(dataDir).sort()).toEqual(["store", "store.sample", "store.sample-2"]);
});
