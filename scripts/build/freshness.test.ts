import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../testing/temporary.ts";
import { fingerprint } from "./freshness.ts";

test("a build is stale after an edit or a renaming, and not after a change to tests", () => {
  const root = temporaryFolder();
  const write = (file, text) => writeFileSync(join(root, "web", file), text);
  const current = () => fingerprint(root, ["web/**"]);
  mkdirSync(join(root, "web/ui/testing"), { recursive: true });
  write("ui/a.ts", "one");
  const first = current();

  write("ui/a.test.ts", "test");
  write("ui/testing/support.ts", "support");
  expect(current()).toBe(first);

  write("ui/a.ts", "two");
  const edited = current();
  renameSync(join(root, "web/ui/a.ts"), join(root, "web/ui/b.ts"));
  expect(new Set([first, edited, current()]).size).toBe(3);
});
