import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../testing/temporary.ts";
import { lockDataFolder, prepareStore } from "./data-folder.ts";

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
