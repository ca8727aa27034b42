import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { manualText } from "../domain/handbook/testing/files.ts";
import { apiCaller } from "../scripts/api-caller.ts";
import { operate } from "../scripts/operations/command-line.ts";
import { temporaryFolder } from "../scripts/testing/temporary.ts";
import { launchBrowser, openPage } from "./testing/browser.ts";
import { inspectBothLooks } from "./testing/inspect.ts";
import { spawnServer } from "./testing/server-process.ts";

const KEY = "sample-admin-key-0123456789abcdef";

/** A data folder, and a folder with the manuals `a` and `b`. */
function installation(more = {}) {
  const folder = temporaryFolder();
  const env = {
    DATA_DIR: temporaryFolder(),
    MANUALS_DIR: folder,
    SAMPLE_DATA: "off",
    ADMIN_SHARED_SECRET: KEY,
    ...more,
  };
  const write = (slug, keys, body) => writeFileSync(join(folder, `${slug}.md`), manualText(slug, keys, body));
  write("a");
  write("b");
  async function start() {
    const server = spawnServer(env);
    const url = await server.ready;
    const api = apiCaller(url, KEY);
    const events = async () =>
      (await api("GET /api/admin/update-events")).events.map(({ type, manual }) => `${type} ${manual.slug}`);
    async function run(...args) {
      const lines = [];
      const say = (line) => lines.push(line);
      await operate(args, { ...env, PORT: new URL(url).port }, { say, warn: say, progress() {} });
      return lines;
    }
    return { ...server, url, api, events, run };
  }
  return { folder, write, start };
}

test("each start syncs, and a broken file is named and changes nothing", async () => {
  const { folder, write, start } = installation();
  await (await start()).kill("SIGTERM");

  write("a", { version: "2" });
  write("b", { manualType: "poem" });
  const broken = await start();
  expect(broken.output()).toContain(`${join(folder, "b.md")}:5: manualType: Choose one of`);
  expect(await broken.events()).toEqual(["created a", "created b"]);
  await broken.kill("SIGTERM");

  rmSync(join(folder, "b.md"));
  expect(await (await start()).events()).toEqual(["revised a", "removed b", "created a", "created b"]);
});

test("the sync command checks and syncs, and a backup carries the history to another installation", async () => {
  const settings = { CONTENT_SYNC_ON_START: "off", LINK_SECRET: KEY };
  const { write, start } = installation(settings);
  const { run, events } = await start();
  expect(await run("sync", "--check")).toEqual(["No problem in 2 manuals."]);
  expect(await events()).toEqual([]);
  await run("sync");
  write("a", { version: "2" });
  expect(await run("sync")).toEqual(["revised  a", "Synced 2 manuals: 1 changed."]);
  write("a", { steps: [] });
  await expect(run("sync")).rejects.toThrow(/a.md:10: steps: /);

  const file = join(temporaryFolder(), "backup.ndjson");
  await run("backup", file);
  expect(readFileSync(file, "utf8")).toContain("manual_revisions");
  const other = await installation({ LINK_SECRET: KEY }).start();
  await other.run("restore", file);
  // Its own folder still has version 1, which comes on top of the restored history.
  const { revisions } = await other.api("GET /api/admin/revisions/:slug", { params: { slug: "a" } });
  expect(revisions.map(({ version }) => version)).toEqual(["1", "2", "1"]);
});

test("an admin sees a broken file, syncs once it is mended, and compares the revisions", async () => {
  const { write, start } = installation();
  const { url } = await start();
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openPage(browser, url);
  await page.request.post("/api/session", { data: { key: KEY }, headers: { Origin: url } });
  await page.goto("/admin/manuals");
  const sync = page.getByRole("button", { name: "Sync now" });

  write("a", { updatedAt: "soon" });
  await sync.click();
  await page.getByText("a.md:9").waitFor();
  await inspectBothLooks(page, "handbook-broken");

  const markup = '<img src=x onerror="alert(1)"> [Press](javascript:alert(1))';
  write("a", { version: "2", changelogSummary: "A better start.", steps: ["Begin well."] }, markup);
  await sync.click();
  await page.getByText("Revised: a").waitFor();
  await page.getByRole("link", { name: "Title of a" }).first().click();
  await page.locator("del", { hasText: "Begin." }).waitFor();
  await page.locator("ins", { hasText: "Begin well." }).waitFor();
  expect(await page.locator(".prose").last().innerText()).toBe(markup);
  await inspectBothLooks(page, "handbook-diff");
});
