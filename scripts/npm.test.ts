import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { machineNodeOf } from "./npm.mjs";
import { temporaryFolder } from "./testing/temporary.ts";

test("an npm that runs on the fetched Node does not take it for the machine's own, which would discard it", () => {
  const root = temporaryFolder();
  const [fetched, other, machine] = ["node_modules/.bin", "other/bin", "usr/bin"].map((folder) => {
    mkdirSync(join(root, folder), { recursive: true });
    writeFileSync(join(root, folder, "node"), "");
    return join(root, folder);
  });
  const path = [fetched, join(root, "empty"), machine, other].join(delimiter);

  expect(machineNodeOf(join(fetched, "node"), path)).toBe(join(machine, "node"));
  expect(machineNodeOf(join(other, "node"), path)).toBe(join(other, "node"));
});
