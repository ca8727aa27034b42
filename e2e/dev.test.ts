import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser, openPage } from "./testing/browser.ts";
import { spawnServer } from "./testing/server-process.ts";

test("npm run dev serves each app at a nested address", async () => {
  const dataDir = mkdtempSync(join(tmpdir(), "booking-spell-"));
  onTestFinished(() => rmSync(dataDir, { recursive: true, force: true }));
  const url = await spawnServer({ DATA_DIR: dataDir }, "dev").ready;
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, url);
  for (const [path, heading] of [
    ["/book/interview", "Interview: choose a time"],
    ["/admin/services/interview", "Staff sign-in"],
    ["/manuals/section/front-desk", "Staff sign-in"],
  ]) {
    await page.goto(path);
    await expect.poll(() => page.getByRole("heading", { level: 1 }).allTextContents()).toEqual([heading]);
  }
});
